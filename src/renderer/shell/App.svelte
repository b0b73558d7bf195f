<script lang="ts">
  import { Tabs } from 'bits-ui';
  import { onMount } from 'svelte';
  import { toErrorInfo } from '../../shared/errors';
  import type { Tab } from '../../shared/ipc';
  import CheckScreen from '../check/CheckScreen.svelte';
  import CombineScreen from '../combine/CombineScreen.svelte';
  import HelpDialog from '../help/HelpDialog.svelte';
  import RedactScreen from '../redact/RedactScreen.svelte';
  import ReplaceScreen from '../replace/ReplaceScreen.svelte';
  import { app } from '../state/app.svelte';
  import { messages } from '../state/messages.svelte';
  import { settings } from '../state/settings.svelte';
  import Messages from './Messages.svelte';
  import SettingsDialog from './SettingsDialog.svelte';
  import { TABS } from './tabs';
  import TopBar from './TopBar.svelte';
  import WindowDrop from './WindowDrop.svelte';

  onMount(() => {
    void settings.load();
    return window.inkout.onEvent((event) => app.handle(event));
  });

  function reportFault({ reason }: PromiseRejectionEvent): void {
    messages.notify('error', toErrorInfo(reason).message);
  }

  const closeDialog = (): void => (app.dialog = undefined);
</script>

<svelte:window onunhandledrejection={reportFault} />

<!-- Focus alone must not pick a tab: a dialog that closes gives it back to the tab of before. -->
<Tabs.Root activationMode="manual" bind:value={() => app.tab, (tab) => (app.tab = tab as Tab)}>
  <div class="app">
    <TopBar />
    <main>
      {#each TABS as { tab } (tab)}
        <Tabs.Content value={tab} tabindex={-1}>
          {#if app.tab === tab}
            {#if tab === 'redact'}
              <RedactScreen redact={app.screens.redact} />
            {:else if tab === 'replace'}
              <ReplaceScreen replace={app.screens.replace} />
            {:else if tab === 'combine'}
              <CombineScreen combine={app.screens.combine} />
            {:else}
              <CheckScreen check={app.screens.check} />
            {/if}
          {/if}
        </Tabs.Content>
      {/each}
      <WindowDrop />
      <Messages />
    </main>
  </div>
</Tabs.Root>

{#if app.dialog === 'help'}<HelpDialog tab={app.tab} onclose={closeDialog} />{/if}
{#if app.dialog === 'settings'}<SettingsDialog onclose={closeDialog} />{/if}

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100vh;
  }
  main > :global([role='tabpanel']) {
    height: 100%;
    outline: none;
  }
  @media (width < 780px) {
    .app {
      height: auto;
    }
  }
</style>
