<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import X from '@lucide/svelte/icons/x';
  import { formatBytes } from '../../shared/wording';
  import IconButton from '../components/IconButton.svelte';
  import { nameWithin } from '../words/paths';
  import type { Part } from './part-list.svelte';

  interface Props {
    part: Part;
    index: number;
    total: number;
    onmove: (to: number) => void;
    onremove: () => void;
  }
  const { part, index, total, onmove, onremove }: Props = $props();
  const name = $derived(nameWithin(part.path, part.root));

  function moveToTyped({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const position = Number.parseInt(currentTarget.value, 10);
    currentTarget.value = String(index + 1);
    if (position > 0) onmove(position - 1);
  }
</script>

<li class="row">
  <GripVertical size={16} color="var(--muted)" />
  <input
    class="figure"
    style:width="{String(total).length + 2}ch"
    inputmode="numeric"
    aria-label="Position of {name}"
    title="Type a number to move it there"
    data-control="position"
    value={index + 1}
    onchange={moveToTyped}
  />
  <span class="grow clip" title={part.path}>{name}</span>
  <span class="hint figure size">{formatBytes(part.bytes)}</span>
  <IconButton
    icon={ArrowUp}
    label="Move {name} up"
    data-control="up"
    aria-disabled={index === 0}
    onclick={() => onmove(index - 1)}
  />
  <IconButton
    icon={ArrowDown}
    label="Move {name} down"
    data-control="down"
    aria-disabled={index === total - 1}
    onclick={() => onmove(index + 1)}
  />
  <IconButton icon={X} label="Take {name} off the list" data-control="remove" onclick={onremove} />
</li>

<style>
  li {
    gap: 2px;
    padding: 5px 6px 5px 8px;
    outline: none;
  }
  li:global(#dnd-action-dragged-el) {
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  input {
    min-width: 28px;
    height: 26px;
    margin-right: 4px;
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    color: var(--muted);
    text-align: center;
  }
  li:hover input {
    border-color: var(--line-strong);
  }
  .size {
    margin-inline: 8px;
  }
</style>
