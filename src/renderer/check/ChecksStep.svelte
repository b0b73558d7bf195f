<script lang="ts">
  import Step from '../components/Step.svelte';
  import Tick from '../components/Tick.svelte';
  import { CHECK_WORDS } from './check-verdict';
  import { type CheckState, isLimit } from './check.svelte';

  const { check }: { check: CheckState } = $props();
</script>

<Step number={2} title="What to look for">
  <ul class="card divided">
    {#each check.checks as item (item.name)}
      {@const { title, hint } = CHECK_WORDS[item.name]}
      <li class="row">
        <div class="grow"><Tick label={title} {hint} bind:checked={item.on} /></div>
        <input
          class="input"
          type="number"
          min="0"
          aria-label="Limit: {title}"
          aria-invalid={item.on && !isLimit(item.limit)}
          disabled={!item.on}
          bind:value={item.limit}
        />
      </li>
    {/each}
  </ul>
  <details>
    <summary>More options</summary>
    <Tick
      label="Weigh collapsed blocks whatever they contain"
      hint="Unticked, a block that holds a heading, link, picture or code is never reported. Three short paragraphs have a volume of 6."
      bind:checked={() => check.weighContents, (on) => (check.weighContents = on)}
    />
  </details>
</Step>

<style>
  li {
    padding: 7px 12px 9px;
  }
  .input {
    width: 76px;
  }
  .input:disabled {
    opacity: 0.45;
  }
</style>
