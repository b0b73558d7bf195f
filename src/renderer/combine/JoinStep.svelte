<script lang="ts">
  import { ENCODING_LABELS } from '../../shared/encodings';
  import Notice from '../components/Notice.svelte';
  import ReadAs from '../components/ReadAs.svelte';
  import Step from '../components/Step.svelte';
  import Tick from '../components/Tick.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { plainMessage } from '../words/message';
  import type { CombineState } from './combine.svelte';

  const { combine }: { combine: CombineState } = $props();
  const { plan, planError } = $derived(combine);
</script>

<Step number={2} title="How to join them">
  <div class="stack" aria-live="polite">
    {#if planError}
      <Notice tone="warning" title="The parts could not be compared">
        {plainMessage(planError)}
      </Notice>
    {:else if !plan && combine.parts.items.length > 1}
      <p class="hint">Looking at how the parts fit together…</p>
    {:else if !plan}
      <p class="hint">
        Inkout looks at how the parts fit together, such as a header row that each one repeats, and
        offers to tidy that.
      </p>
    {:else if plan.tidyRefusal}
      <Notice tone="warning" title="These parts cannot be tidied">
        {plainMessage(plan.tidyRefusal)} You can still join them exactly as they are.
      </Notice>
    {:else if combine.canTidy}
      <Notice tone="info" title="The joins need tidying">
        <ul>
          {#each plan.tidyFindings as finding, index (index)}<li>{finding}</li>{/each}
        </ul>
      </Notice>
      <Tick
        label="Tidy the joins (recommended)"
        hint="Unticked, the parts are joined exactly as they are."
        bind:checked={() => combine.tidy, (on) => (combine.tidyChoice = on)}
      />
    {:else}
      <p class="hint">There is nothing to tidy, so the parts are joined exactly as they are.</p>
    {/if}
    <Warnings warnings={plan?.warnings ?? []} />
  </div>
  <Tick
    label="Move the parts to the trash afterwards"
    hint="Only once the combined file is saved and checked."
    bind:checked={() => combine.deleteAfter, (on) => (combine.deleteAfter = on)}
  />
  {#if combine.parts.items.length > 1}
    <details>
      <summary>More options</summary>
      <ReadAs
        label="Encoding of the parts, for tidying"
        labels={ENCODING_LABELS}
        value={combine.encoding}
        onchange={(encoding) => (combine.encoding = encoding)}
      />
    </details>
  {/if}
</Step>

<style>
  li {
    margin-top: 3px;
  }
</style>
