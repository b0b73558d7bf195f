<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { counted } from '../../shared/wording';
  import type { ReplaceState } from './replace.svelte';

  const { replace }: { replace: ReplaceState } = $props();
</script>

<p class="hint">
  Inkout keeps the originals of {counted(replace.undoCount, 'file')} for Undo.
</p>
<button class="button" disabled={replace.runner.running} onclick={() => replace.undo()}>
  <Undo2 size={15} /> Undo
</button>
<button
  class="button quiet"
  disabled={replace.runner.running}
  onclick={() => replace.discardUndo()}
>
  Discard originals…
</button>

<style>
  p {
    flex: 1 1 200px;
  }
</style>
