<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { app } from '../state/app.svelte';

  const { title, hint }: { title: string; hint: string } = $props();
</script>

<div class="target">
  <p class="row"><FileUp size={18} color="var(--accent)" /> <strong>{title}</strong></p>
  <p class="hint">{hint}</p>
  <div class="row wrap">
    <button class="button" onclick={() => app.choose('files')}>Choose files…</button>
    <button class="button" onclick={() => app.choose('folder')}>Choose a folder…</button>
  </div>
</div>

<style>
  .target {
    display: grid;
    justify-items: center;
    gap: 2px;
    padding: 16px 12px;
    border: 1.5px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--canvas);
    text-align: center;
  }
  .wrap {
    justify-content: center;
    margin-top: 8px;
  }
</style>
