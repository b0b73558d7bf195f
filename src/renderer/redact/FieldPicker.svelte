<script lang="ts">
  import type { Field } from '../../shared/result';
  import { counted, grouped } from '../../shared/wording';
  import { fieldRows } from './field-rows';
  import type { RuleList } from './rule-list.svelte';

  const { fields, list }: { fields: Field[]; list: RuleList } = $props();

  const AT_FIRST = 6;
  const MORE_AT_ONCE = 200;
  let query = $state('');
  let limit = $state<number>();

  const suggested = $derived(fields.filter((field) => field.suggested));
  const allTicked = $derived(suggested.every(({ name }) => list.hasField(name)));
  const rows = $derived(fieldRows(fields, list.tickedFields, query));
  // What is suggested or ticked is never folded away.
  const shown = $derived(
    rows.filter(
      (row, index) =>
        index < (limit ?? AT_FIRST) || row.suggested || row.unseen || list.hasField(row.name),
    ),
  );

  function tickSuggested(on: boolean): void {
    for (const { name } of suggested) list.setField(name, on);
  }
</script>

<div class="card" role="group" aria-label="Fields">
  <div class="head">
    <div class="row title">
      <h3 class="grow">Fields</h3>
      {#if suggested.length > 1}
        <button class="button quiet" onclick={() => tickSuggested(!allTicked)}>
          {allTicked ? 'Untick' : 'Tick'} the {grouped(suggested.length)} suggested
        </button>
      {/if}
    </div>
    <input
      class="input"
      type="search"
      aria-label="Search the fields, or type any name"
      placeholder="Search the fields, or type any name"
      spellcheck="false"
      bind:value={query}
    />
  </div>
  <ul>
    {#each shown as { name, label, example, suggested, unseen }, index (`${index} ${name}`)}
      <li>
        <label class="row">
          <input
            type="checkbox"
            bind:checked={() => list.hasField(name), (on) => list.setField(name, on)}
          />
          <span class="clip name" title={label ? `${label} (${name})` : name}>
            {label ?? name}
            {#if label}<span class="hint">{name}</span>{/if}
          </span>
          <span class="grow clip hint" title={example}>
            {unseen ? 'Not seen in the sample' : example}
          </span>
          {#if suggested}<span class="tag">Suggested</span>{/if}
        </label>
      </li>
    {/each}
  </ul>
  <div class="row foot">
    <p class="hint grow">From a sample. There may be others.</p>
    {#if rows.length > shown.length}
      <button class="button quiet" onclick={() => (limit = (limit ?? 0) + MORE_AT_ONCE)}>
        Show {counted(Math.min(rows.length - shown.length, MORE_AT_ONCE), 'more', 'more')}
      </button>
    {:else if limit}
      <button class="button quiet" onclick={() => (limit = undefined)}>Show fewer</button>
    {/if}
  </div>
</div>

<style>
  .head {
    padding: 4px 12px 6px;
  }
  .title {
    min-height: 26px;
    margin: 0 -6px 2px 0;
    font-size: 13px;
  }
  label {
    min-height: 28px;
    padding-inline: 12px;
    cursor: pointer;
  }
  label:hover {
    background: var(--canvas);
  }
  .name {
    min-width: 30%;
    max-width: 58%;
    font-size: 13px;
    font-weight: 500;
  }
  .name .hint {
    font-weight: 400;
  }
  .foot {
    min-height: 32px;
    padding: 0 6px 2px 12px;
  }
</style>
