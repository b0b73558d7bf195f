<script lang="ts">
  import { counted } from '../../shared/wording';
  import Notice from '../components/Notice.svelte';
  import Pages from '../components/Pages.svelte';
  import Step from '../components/Step.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { Pager } from '../state/pager.svelte';
  import { unlistedOf, withFileProblems } from '../words/warnings';
  import { countVerdict } from './replace-verdict';
  import type { ReplaceState } from './replace.svelte';

  const { replace }: { replace: ReplaceState } = $props();
  const { count, hits, ticked } = $derived(replace);
  const pager = new Pager(() => hits, 10);
  const verdict = $derived(count && countVerdict(count));
  const warnings = $derived(
    withFileProblems(count?.warnings ?? [], count?.files ?? []).filter(
      ({ code }) => code !== 'no-match',
    ),
  );
</script>

<Step number={3} title="Where to change it">
  {#if !verdict}
    <p class="hint">Count the matches first. Then untick any file that should stay as it is.</p>
  {:else}
    <div class="stack" {@attach (list) => list.scrollIntoView({ block: 'nearest' })}>
      {#if hits.length === 0}
        <Notice tone={verdict.tone} title={verdict.title}>{verdict.detail}</Notice>
      {:else}
        <div class="card divided">
          <label class="row line">
            <input
              type="checkbox"
              indeterminate={ticked.length > 0 && ticked.length < hits.length}
              bind:checked={() => ticked.length === hits.length, (on) => replace.tick(hits, on)}
            />
            <strong>{verdict.title}</strong>
          </label>
          <ul aria-label="Files with matches">
            {#each pager.items as hit (hit.input)}
              {@const name = replace.files.nameOf(hit.input)}
              <li class="row line">
                <label class="row grow" title={hit.input}>
                  <input
                    type="checkbox"
                    bind:checked={
                      () => !replace.unticked.has(hit.input), (on) => replace.tick([hit], on)
                    }
                  />
                  <span class="clip">{name}</span>
                </label>
                <button
                  class="button quiet figure"
                  title="Show in the preview"
                  onclick={() => (replace.preview.path = hit.input)}
                >
                  {counted(hit.replacements, 'match', 'matches')}
                  <span class="visually-hidden">in {name}: show in the preview</span>
                </button>
              </li>
            {/each}
          </ul>
          <Pages {pager} noun="files with matches" />
        </div>
      {/if}
      <Warnings {warnings} unlisted={unlistedOf(count)} />
    </div>
  {/if}
</Step>

<style>
  .stack {
    scroll-margin-block: 40px 16px;
  }
  .line {
    min-height: 30px;
    padding: 0 6px 0 12px;
    font-size: 13px;
  }
  label.line {
    min-height: 36px;
  }
  ul {
    padding-block: 3px;
  }
</style>
