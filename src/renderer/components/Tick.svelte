<script lang="ts">
  interface Props {
    checked: boolean;
    label: string;
    hint?: string;
  }
  let { checked = $bindable(), label, hint }: Props = $props();
  const id = $props.id();
</script>

<div class="tick">
  <input {id} type="checkbox" bind:checked aria-describedby={hint && `${id}-hint`} />
  <div class="grow">
    <label for={id}>{label}</label>
    {#if hint}<p id="{id}-hint" class="hint">{hint}</p>{/if}
  </div>
</div>

<style>
  .tick {
    display: flex;
    gap: 8px;
    min-height: 24px;
    padding-top: 2px;
  }
  input[type='checkbox'] {
    margin-top: 2px;
  }
</style>
