<script lang="ts">
  import type { Warning } from '../../shared/result';
  import Pane from '../components/Pane.svelte';
  import PaneBody from '../components/PaneBody.svelte';
  import ShowInFolder from '../components/ShowInFolder.svelte';
  import VerdictBanner from '../components/VerdictBanner.svelte';
  import Warnings from '../components/Warnings.svelte';
  import type { Verdict } from '../words/verdict';
  import type { CombineState } from './combine.svelte';

  interface Props {
    combine: CombineState;
    verdict: Verdict;
    warnings: Warning[];
    output?: string;
  }
  const { combine, verdict, warnings, output }: Props = $props();
</script>

<Pane title="Result">
  {#snippet tools()}
    <button class="button quiet" onclick={() => (combine.ending = undefined)}>
      Back to the list
    </button>
  {/snippet}
  <PaneBody label="Details of the result">
    <VerdictBanner {verdict} />
    <Warnings {warnings} />
    {#if output}
      <div class="row wrap">
        <ShowInFolder path={output} look="primary" />
        <button class="button" onclick={() => combine.parts.set([])}>Combine other files</button>
      </div>
    {/if}
  </PaneBody>
</Pane>
