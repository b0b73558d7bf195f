<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon: LucideIcon;
    title: string;
    text: string;
    children?: Snippet;
  }
  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="empty">
  <span class="badge"><Icon size={28} strokeWidth={1.6} /></span>
  <h3>{title}</h3>
  <p class="muted">{text}</p>
  {@render children?.()}
</div>

<style>
  .empty {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: 8px;
    padding: 8px 24px 64px;
    text-align: center;
  }
  .badge {
    display: grid;
    place-items: center;
    width: 60px;
    height: 60px;
    margin-bottom: 8px;
    border-radius: 16px;
    background: var(--accent-soft);
    color: var(--accent);
  }
  h3 {
    font-size: 17px;
  }
  p {
    max-width: 360px;
    margin-bottom: 8px;
    text-wrap: balance;
  }
</style>
