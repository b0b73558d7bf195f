<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';

  const { path, look }: { path: string; look?: 'primary' | 'quiet' } = $props();
</script>

<button class={['button', look]} onclick={() => window.inkout.showInFolder(path)}>
  <FolderOpen size={15} /> Show in folder
</button>
