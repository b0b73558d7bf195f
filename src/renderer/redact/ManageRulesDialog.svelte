<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash';
  import { counted } from '../../shared/wording';
  import IconButton from '../components/IconButton.svelte';
  import Modal from '../components/Modal.svelte';
  import Notice from '../components/Notice.svelte';
  import { holdsWords } from './rule-words';
  import type { SavedRules } from './saved-rules.svelte';

  const { saved, onclose }: { saved: SavedRules; onclose: () => void } = $props();
</script>

<Modal title="Saved rules" {onclose}>
  <ul class="divided">
    {#each saved.sets as set, index (index)}
      <li class="row">
        <div class="grow">
          <p class="clip">{set.name}</p>
          <p class="hint">
            {counted(set.rules.length, 'rule')}
            {#if holdsWords(set.rules)}· holds confidential words{/if}
          </p>
        </div>
        <IconButton icon={Download} label="Export {set.name}" onclick={() => saved.export(set)} />
        <IconButton icon={Trash} label="Delete {set.name}" onclick={() => saved.delete(set.name)} />
      </li>
    {:else}
      <li class="muted">No rules are saved.</li>
    {/each}
  </ul>
  {#each saved.problems as { message }, index (index)}
    <Notice tone="warning">{message}</Notice>
  {/each}
</Modal>

<style>
  li {
    padding-block: 8px;
  }
</style>
