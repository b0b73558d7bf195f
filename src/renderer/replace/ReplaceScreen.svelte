<script lang="ts">
  import TextSearch from '@lucide/svelte/icons/text-search';
  import { onMount } from 'svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import ExactText from '../components/ExactText.svelte';
  import FilesStep from '../components/FilesStep.svelte';
  import RunBar from '../components/RunBar.svelte';
  import Screen from '../components/Screen.svelte';
  import Step from '../components/Step.svelte';
  import PreviewPane from '../preview/PreviewPane.svelte';
  import MatchesStep from './MatchesStep.svelte';
  import { describeMatches } from './replace-verdict';
  import type { ReplaceState } from './replace.svelte';
  import ReplaceResult from './ReplaceResult.svelte';
  import UndoBar from './UndoBar.svelte';

  const { replace }: { replace: ReplaceState } = $props();
  const { find, replacement, ticked } = $derived(replace);
  const busy = $derived(replace.runner.running);
  const counted = $derived(replace.hits.length > 0);
  const matches = $derived(ticked.reduce((sum, file) => sum + file.replacements, 0));
  const undoBar = $derived(replace.undoCount > 0 ? undo : undefined);

  onMount(() => void replace.refreshUndo());
</script>

{#snippet undo()}<UndoBar {replace} />{/snippet}

<Screen {busy}>
  {#snippet steps()}
    <FilesStep files={replace.files} hint="Any text files, a few or thousands" />
    <Step number={2} title="What to change">
      <div class="row texts">
        <ExactText
          label="Find"
          placeholder="The exact text"
          bind:value={() => find, (text) => (replace.find = text)}
        />
        <ExactText
          label="Replace with"
          placeholder="Nothing"
          bind:value={() => replacement, (text) => (replace.replacement = text)}
        />
      </div>
      <p class="hint">Found exactly as typed, capital letters included.</p>
    </Step>
    <MatchesStep {replace} />
  {/snippet}
  {#snippet footer()}
    <RunBar
      runner={replace.runner}
      label={counted ? 'Replace' : 'Count matches'}
      activity={replace.activity}
      obstacle={replace.obstacle}
      hint={counted
        ? `${replacement ? 'Changes' : 'Deletes'} ${describeMatches(matches, ticked.length)}. Inkout keeps the originals, so you can undo.`
        : 'Counting changes nothing.'}
      onrun={() => (counted ? replace.replace() : replace.countMatches())}
    />
  {/snippet}

  {#if replace.ending}
    <ReplaceResult {replace} ending={replace.ending} footer={undoBar} />
  {:else}
    <PreviewPane
      preview={replace.preview}
      files={replace.files}
      search={find && find !== replacement ? { find, replacement } : undefined}
      paused={busy}
      prompt="What will change is marked here. Select text to look for it."
      footer={undoBar}
    >
      {#snippet offer(text)}
        <button class="button quiet" onclick={() => (replace.find = text)}>Find this text</button>
      {/snippet}
      {#snippet empty()}
        <EmptyState
          icon={TextSearch}
          title="Change the same text in many files"
          text="You see every file that would change before anything does, and you can undo it afterwards."
        />
      {/snippet}
    </PreviewPane>
  {/if}
</Screen>

<style>
  .texts {
    align-items: start;
  }
</style>
