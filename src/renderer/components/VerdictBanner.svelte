<script lang="ts">
  import { untrack } from 'svelte';
  import { messages } from '../state/messages.svelte';
  import type { Verdict } from '../words/verdict';
  import ToneIcon from './ToneIcon.svelte';

  const { verdict }: { verdict: Verdict } = $props();
  let heading: HTMLElement;

  $effect(() => {
    messages.announceVerdict(verdict);
    // Someone who is typing, or moving along the tabs, keeps their place.
    if (document.activeElement?.closest('input, textarea, [role=tab], [role=dialog]')) return;
    untrack(() => heading).focus();
  });
</script>

<div class="verdict" data-tone={verdict.tone}>
  <span class="badge"><ToneIcon tone={verdict.tone} size={22} /></span>
  <div class="grow">
    <h3 bind:this={heading} tabindex="-1">{verdict.title}</h3>
    <p class="muted">{verdict.detail}</p>
  </div>
</div>

<style>
  .verdict {
    display: flex;
    gap: 12px;
    margin-bottom: 4px;
  }
  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 42px;
    height: 42px;
    border: 1px solid color-mix(in srgb, var(--tone) 24%, transparent);
    border-radius: 50%;
    background: var(--tone-soft);
  }
  h3 {
    font-size: 17px;
    line-height: 1.35;
    scroll-margin: 60px;
  }
</style>
