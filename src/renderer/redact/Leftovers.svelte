<script lang="ts">
  import type { LeftoverCheck } from '../../shared/result';
  import { counted, grouped } from '../../shared/wording';
  import Notice from '../components/Notice.svelte';
  import type { LeftoverChoice } from './leftover-choice.svelte';
  import LeftoverGroup from './LeftoverGroup.svelte';

  interface Props {
    check: LeftoverCheck;
    choice: LeftoverChoice;
    /** Beside a warning, a clean check is only a note. */
    allClear: boolean;
    severalFiles: boolean;
    onapply: () => void;
  }
  const { check, choice, allClear, severalFiles, onapply }: Props = $props();

  const TITLES = {
    clear: 'No leftovers found',
    incomplete: 'No leftovers found in what could be checked',
    skipped: 'Not checked for leftovers',
  };
  const { likely, possible, ordinary } = $derived(
    Object.groupBy(choice.values, ({ rank }) => rank),
  );
</script>

{#if check.status === 'found'}
  <div class="card divided">
    <div class="row wrap head top">
      <div class="intro">
        <h3>{counted(check.found, 'leftover')} in the {severalFiles ? 'copies' : 'copy'}</h3>
        <p class="hint">Removed in one place, but still there in another.</p>
      </div>
      <button class="button primary" onclick={onapply}>
        {choice.count > 0
          ? `Remove these too (${grouped(choice.count)})`
          : 'Ignore them and finish'}
      </button>
    </div>
    {#if likely}
      <LeftoverGroup title="Likely to identify someone" values={likely} {choice} {severalFiles} />
    {/if}
    {#if possible}
      <LeftoverGroup title="Might identify someone" values={possible} {choice} {severalFiles} />
    {/if}
    {#if choice.unlisted > 0}
      <p class="hint head">
        {grouped(choice.unlisted)} more are not listed.
        {choice.removesUnlisted ? 'They will be removed too.' : 'They will be listed next.'}
      </p>
    {/if}
  </div>
{:else}
  <Notice tone={allClear ? 'success' : 'info'} title={TITLES[check.status]}>{check.summary}</Notice>
{/if}

{#if ordinary}
  <details>
    <summary>
      {counted(check.ordinary, 'ordinary word')} left in, such as “{ordinary[0]?.value}”
    </summary>
    <div class="stack">
      <div class="card">
        <LeftoverGroup title="Ordinary words" values={ordinary} {choice} {severalFiles} />
      </div>
      {#if check.status !== 'found' && choice.count > 0}
        <div>
          <button class="button" onclick={onapply}>
            Remove these too ({grouped(choice.count)})
          </button>
        </div>
      {/if}
    </div>
  </details>
{/if}

<style>
  .head {
    padding: 10px 14px;
  }
  @media (width >= 780px) {
    .top {
      position: sticky;
      top: 0;
      border-radius: var(--radius-large) var(--radius-large) 0 0;
      background: var(--surface);
      box-shadow: 0 1px var(--line);
    }
    .top ~ :global(div button) {
      scroll-margin-top: 100px;
    }
    .top + :global(*) {
      border-top: 0;
    }
  }
  .intro {
    flex: 1 1 200px;
  }
</style>
