<script lang="ts">
  import { Tabs } from 'bits-ui';
  import type { Tab } from '../../shared/ipc';
  import Modal from '../components/Modal.svelte';
  import { TOPICS } from './topics';

  const { tab, onclose }: { tab: Tab; onclose: () => void } = $props();
</script>

<Modal title="Help" wide {onclose}>
  <div class="help">
    <Tabs.Root value={tab} orientation="vertical">
      <Tabs.List aria-label="Topics">
        {#each TOPICS as { id, title } (id)}
          <Tabs.Trigger value={id}>{title}</Tabs.Trigger>
        {/each}
      </Tabs.List>
      {#each TOPICS as { id, title, intro, entries } (id)}
        <Tabs.Content value={id} class="scroll">
          <h3>{title}</h3>
          <p class="muted">{intro}</p>
          <dl>
            {#each entries as [heading, text] (heading)}
              <dt>{heading}</dt>
              <dd class="muted">{text}</dd>
            {/each}
          </dl>
        </Tabs.Content>
      {/each}
    </Tabs.Root>
  </div>
</Modal>

<style>
  .help {
    display: contents;
  }
  .help :global {
    [data-tabs-root] {
      display: flex;
      gap: 24px;
      min-height: 0;
    }
    [role='tablist'] {
      display: flex;
      flex-direction: column;
      min-width: 196px;
      gap: 2px;
    }
    [role='tab'] {
      padding: 6px 10px;
      border: 0;
      border-radius: var(--radius);
      background: none;
      text-align: left;
      cursor: pointer;
    }
    [role='tab'][aria-selected='true'] {
      background: var(--accent-soft);
      font-weight: 600;
      color: var(--accent);
    }
    @media (width < 780px) {
      [data-tabs-root] {
        display: block;
      }
      [role='tablist'] {
        flex-flow: row wrap;
        margin-bottom: 12px;
      }
    }
  }
  h3 {
    margin-block: 2px 4px;
    font-size: 17px;
  }
  dt {
    margin-top: 14px;
    font-weight: 600;
  }
</style>
