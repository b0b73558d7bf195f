<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '../words/verdict';
  import ToneIcon from './ToneIcon.svelte';

  interface Props {
    tone: Tone;
    title?: string;
    children: Snippet;
    actions?: Snippet;
  }
  const { tone, title, children, actions }: Props = $props();
</script>

<div class="notice" data-tone={tone}>
  <ToneIcon {tone} />
  <div class="body">
    <div class="text">
      {#if title}<p><strong>{title}</strong></p>{/if}
      {@render children()}
    </div>
    {#if actions}<div class="row wrap actions">{@render actions()}</div>{/if}
  </div>
</div>

<style>
  .notice {
    display: flex;
    gap: 10px;
    padding: 10px 12px;
    border: 1px solid color-mix(in srgb, var(--tone) 24%, transparent);
    border-radius: var(--radius-large);
    background: var(--tone-soft);
    font-size: 13px;
  }
  .body {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
    min-width: 0;
  }
  .text {
    flex: 1 1 280px;
    min-width: 0;
  }
  .actions:empty {
    display: none;
  }
</style>
