<script lang="ts">
  import { app } from '../state/app.svelte';

  const { onclear }: { onclear?: () => void } = $props();
</script>

<button class="button quiet" onclick={() => app.choose('files')}>Add files…</button>
<button class="button quiet" onclick={() => app.choose('folder')}>Add a folder…</button>
{#if onclear}<button class="button quiet" onclick={onclear}>Clear</button>{/if}
