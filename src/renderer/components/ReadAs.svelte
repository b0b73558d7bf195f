<!-- @component Overrides something that is detected unless chosen. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    labels: Record<Value, string>;
    value: Value | undefined;
    onchange: (value: Value | undefined) => void;
  }
  const { label, labels, value, onchange }: Props = $props();
  const id = $props.id();
</script>

<div class="grow">
  <label class="label" for={id}>{label}</label>
  <select {id} class="input" bind:value={() => value ?? '', (next) => onchange(next || undefined)}>
    <option value="">Automatic</option>
    {#each Object.entries(labels) as [option, text] (option)}
      <option value={option}>{text}</option>
    {/each}
  </select>
</div>
