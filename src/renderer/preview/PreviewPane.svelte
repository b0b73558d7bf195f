<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Warning } from '../../shared/result';
  import Notice from '../components/Notice.svelte';
  import Pane from '../components/Pane.svelte';
  import Warnings from '../components/Warnings.svelte';
  import type { FileSet } from '../state/file-set.svelte';
  import { plainMessage } from '../words/message';
  import { quoted } from '../words/typed-text';
  import Excerpt from './Excerpt.svelte';
  import MatchNavigator from './MatchNavigator.svelte';
  import type { Preview, PreviewRequest } from './preview.svelte';
  import { standsAlone } from './rows';
  import SideSwitch from './SideSwitch.svelte';

  interface Props {
    preview: Preview;
    files: FileSet;
    /** Left out while there is nothing to look for. */
    search: PreviewRequest['search'] | undefined;
    /** A real job has the disk to itself. */
    paused: boolean;
    /** Shown in place of the match count until there is a search. */
    prompt: string;
    /** The buttons for text that is selected in the excerpt. */
    offer: Snippet<[text: string, wholeWords: boolean]>;
    remedy?: Snippet<[Warning]>;
    reword?: (warning: Warning) => Warning;
    /** Set while there is a result to go back to. */
    onresult?: () => void;
    empty: Snippet;
    footer?: Snippet;
  }
  const {
    preview,
    files,
    search,
    paused,
    prompt,
    offer,
    remedy,
    reword,
    onresult,
    empty,
    footer,
  }: Props = $props();

  const FILES_OFFERED = 200;
  const NO_SEARCH: PreviewRequest['search'] = { rules: [], unclosed: 'keep' };
  let selected = $state('');

  const file = $derived(
    files.readable.find(({ path }) => path === preview.path) ?? files.readable[0],
  );
  const offered = $derived.by(() => {
    const first = files.readable.slice(0, FILES_OFFERED);
    return file && !first.includes(file) ? [file, ...first] : first;
  });
  // That a rule finds nothing in one file of several says little, and the count already shows it.
  const warnings = $derived(
    (preview.tally?.warnings ?? []).filter(
      ({ code }) => code !== 'no-match' || (files.isSingleFile && preview.tally?.matches),
    ),
  );

  $effect(() => {
    if (!file || paused || files.inspecting) return;
    const request = { input: files.inputFor(file.path), search: search ?? NO_SEARCH };
    return untrack(() => preview.follow(request));
  });
</script>

<Pane title="Preview" {footer}>
  {#snippet tools()}
    {#if onresult}<button class="button quiet" onclick={onresult}>Back to result</button>{/if}
    {#if file && offered.length > 1}
      <select
        class="input chooser"
        aria-label="File to preview"
        bind:value={() => file.path, (path) => (preview.path = path)}
      >
        {#each offered as { path }, index (index)}
          <option value={path}>{files.nameOf(path)}</option>
        {/each}
      </select>
    {/if}
    {#if file}<SideSwitch bind:side={preview.side} />{/if}
  {/snippet}

  {#if !file}
    {@render empty()}
  {:else}
    <div class="body">
      {#if preview.error}
        <Notice tone="warning" title="No preview">{plainMessage(preview.error)}</Notice>
      {:else}
        <div class="card divided sheet">
          {#if preview.page?.entry}<p class="hint clip entry">
              In the zip: {preview.page.entry}
            </p>{/if}
          <Excerpt {preview} {paused} onselect={(text) => (selected = text)} />
          <div class="row wrap status">
            {#if selected}
              <span class="grow clip mono selected">{quoted(selected)}</span>
              {@render offer(selected, standsAlone(selected, preview.page?.pieces ?? []))}
            {:else if !search}
              <span class="hint">{prompt}</span>
            {:else if paused}<span class="hint">
                The preview waits until the job is done.
              </span>{:else}<MatchNavigator {preview} />
            {/if}
          </div>
        </div>
      {/if}
      {#if warnings.length > 0 && search && !paused}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
        <div class="stack warnings" role="group" aria-label="Warnings" tabindex="0">
          <Warnings warnings={reword ? warnings.map(reword) : warnings} {remedy} />
        </div>
      {/if}
    </div>
  {/if}
</Pane>

<style>
  .chooser {
    flex: 1;
    width: 0;
    max-width: 280px;
    text-overflow: ellipsis;
  }
  .body,
  .sheet {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .body {
    gap: 10px;
    padding: 0 20px 16px;
  }
  .entry {
    flex: none;
    padding: 6px 12px;
  }
  .status {
    gap: 4px;
    min-height: 38px;
    padding: 4px 6px 4px 12px;
  }
  .selected {
    min-width: 60px;
  }
  .warnings {
    position: relative;
    flex: none;
    max-height: 45%;
    overflow-y: auto;
    scrollbar-width: thin;
  }
</style>
