<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { grouped } from '../../shared/wording';
  import type { Pager } from '../state/pager.svelte';
  import IconButton from './IconButton.svelte';

  const { pager, noun }: { pager: Pager<unknown>; noun: string } = $props();
  const end = $derived(Math.min(pager.start + pager.size, pager.total));
  const previous = $derived(pager.start > 0 ? pager.start - 1 : pager.total - 1);
</script>

{#if pager.total > pager.size}
  <div class="row pages">
    <span class="hint figure" aria-live="polite">
      {grouped(pager.start + 1)}–{grouped(end)} of {grouped(pager.total)}
    </span>
    <IconButton icon={ChevronLeft} label="Previous {noun}" onclick={() => pager.reveal(previous)} />
    <IconButton
      icon={ChevronRight}
      label="Next {noun}"
      onclick={() => pager.reveal(end % pager.total)}
    />
  </div>
{/if}

<style>
  .pages {
    justify-content: end;
    gap: 2px;
    padding: 3px 6px;
  }
  span {
    margin-right: 6px;
  }
</style>
