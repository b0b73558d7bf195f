<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    /** What the dialog asks. With it, the dialog is an alert that has to be answered. */
    question?: string;
    wide?: boolean;
    onclose: () => void;
    children?: Snippet;
    actions?: Snippet;
  }
  const { title, question, wide, onclose, children, actions }: Props = $props();
</script>

<Dialog.Root open onOpenChange={onclose}>
  <Dialog.Portal>
    <div class="backdrop">
      <Dialog.Content preventScroll={false} interactOutsideBehavior={question ? 'ignore' : 'close'}>
        {#snippet child({ props })}
          <div {...props} role={question ? 'alertdialog' : 'dialog'} class={['modal', { wide }]}>
            <div class="row head">
              <Dialog.Title level={2} class="grow">{title}</Dialog.Title>
              {#if !actions}<IconButton icon={X} label="Close" onclick={onclose} />{/if}
            </div>
            {#if question}<Dialog.Description class="muted">{question}</Dialog.Description>{/if}
            {@render children?.()}
            {#if actions}<div class="row wrap actions">{@render actions()}</div>{/if}
          </div>
        {/snippet}
      </Dialog.Content>
    </div>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .backdrop {
    position: fixed;
    z-index: 20;
    display: flex;
    align-items: center;
    justify-content: center;
    inset: 0;
    padding: 12px;
    background: #10121a73;
  }
  .modal {
    display: flex;
    flex-direction: column;
    gap: 12px;
    width: 470px;
    max-width: 100%;
    max-height: 100%;
    padding: 18px 22px 20px;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: 14px;
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .wide {
    width: 820px;
    height: 520px;
  }
  .head {
    font-size: 16px;
    font-weight: 600;
  }
  .actions {
    justify-content: end;
    margin-top: 6px;
  }
</style>
