<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import Settings from '@lucide/svelte/icons/settings';
  import { Tabs } from 'bits-ui';
  import IconButton from '../components/IconButton.svelte';
  import { app } from '../state/app.svelte';
  import { TABS } from './tabs';
</script>

<header class="row">
  <h1>Ink<span>out</span></h1>
  <Tabs.List aria-label="Tools">
    {#each TABS as { tab, label, icon: Icon } (tab)}
      <Tabs.Trigger value={tab}>
        {#if app.screens[tab].runner.running}
          <LoaderCircle size={16} class="spin" />
        {:else}
          <Icon size={16} />
        {/if}
        {label}
      </Tabs.Trigger>
    {/each}
  </Tabs.List>
  <button class="button quiet help" onclick={() => (app.dialog = 'help')}>
    <CircleQuestionMark size={16} /> Help
  </button>
  <IconButton icon={Settings} label="Settings" onclick={() => (app.dialog = 'settings')} />
</header>

<style>
  header {
    gap: 4px;
    padding-inline: 20px 14px;
    border-bottom: 1px solid var(--line);
    user-select: none;
  }
  h1 {
    margin-right: 20px;
    font-size: 16px;
    font-weight: 700;
    letter-spacing: -0.01em;
    white-space: nowrap;
  }
  .button.help {
    color: var(--muted);
  }
  h1 span {
    margin-left: 2px;
    padding: 0 4px 1px;
    border-radius: 4px;
    background: var(--text);
    color: var(--surface);
  }
  header :global {
    [role='tablist'] {
      display: flex;
      flex: 1;
      flex-wrap: wrap;
    }
    [role='tab'] {
      display: flex;
      align-items: center;
      gap: 7px;
      height: 47px;
      margin-bottom: -1px;
      padding: 2px 14px 0;
      border: 0;
      border-bottom: 2px solid transparent;
      outline-offset: -4px;
      background: none;
      color: var(--muted);
      font-weight: 500;
      cursor: pointer;
    }
    [role='tab']:hover {
      color: var(--text);
    }
    [role='tab'][aria-selected='true'] {
      border-color: var(--accent);
      color: var(--accent);
    }
  }
  @media (width < 780px) {
    header {
      padding-inline: 8px;
    }
    h1 {
      position: absolute;
      clip-path: inset(50%);
      pointer-events: none;
    }
    header :global([role='tab']) {
      height: 38px;
      padding-inline: 6px;
      font-size: 12.5px;
    }
    header :global(:is([role='tab'], .help) svg:not(.spin)) {
      display: none;
    }
  }
</style>
