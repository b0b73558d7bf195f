<script lang="ts">
  import { RadioGroup } from 'bits-ui';
  import type { Side } from './rows';

  let { side = $bindable() }: { side: Side } = $props();
</script>

<div class="switch">
  <RadioGroup.Root
    bind:value={() => side, (value) => (side = value as Side)}
    orientation="horizontal"
    aria-label="Show the file"
  >
    <RadioGroup.Item value="before">Before</RadioGroup.Item>
    <RadioGroup.Item value="after">After</RadioGroup.Item>
  </RadioGroup.Root>
</div>

<style>
  .switch :global {
    [role='radiogroup'] {
      display: flex;
      padding: 2px;
      border-radius: 8px;
      background: var(--line);
    }
    [role='radio'] {
      min-width: 62px;
      height: 26px;
      border: 1px solid transparent;
      border-radius: var(--radius);
      background: none;
      color: var(--muted);
      font-size: 13px;
      cursor: pointer;
    }
    [aria-checked='true'] {
      border-color: var(--line-strong);
      background: var(--surface);
      color: var(--text);
      font-weight: 600;
    }
  }
</style>
