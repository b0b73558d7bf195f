<script lang="ts">
  import { MAX_THREADS } from '../../shared/constants';
  import Modal from '../components/Modal.svelte';
  import { settings } from '../state/settings.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const id = $props.id();
  const most = Math.min(
    MAX_THREADS,
    Math.max(navigator.hardwareConcurrency, settings.threads ?? 4),
  );
</script>

<Modal title="Settings" {onclose}>
  <div class="stack">
    <h3>Advanced</h3>
    <div>
      <label class="label" for={id}>Threads</label>
      <select
        {id}
        class="input"
        aria-describedby="{id}-hint"
        bind:value={() => settings.threads ?? 0, (count) => settings.setThreads(count || undefined)}
      >
        <option value={0}>Automatic (recommended)</option>
        {#each { length: most }, index (index)}
          <option value={index + 1}>{index + 1}</option>
        {/each}
      </select>
    </div>
    <p id="{id}-hint" class="hint">
      How many parts of a job Inkout works on at once. Choose fewer to leave more of this computer
      for other programs. The result is the same either way.
    </p>
  </div>
</Modal>
