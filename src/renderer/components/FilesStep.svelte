<script lang="ts">
  import type { FileSet } from '../state/file-set.svelte';
  import { Pager } from '../state/pager.svelte';
  import { describeTotal } from '../words/files';
  import { plainMessage } from '../words/message';
  import { unlistedOf } from '../words/warnings';
  import AddFiles from './AddFiles.svelte';
  import DropTarget from './DropTarget.svelte';
  import FileRow from './FileRow.svelte';
  import Notice from './Notice.svelte';
  import Pages from './Pages.svelte';
  import Step from './Step.svelte';
  import Warnings from './Warnings.svelte';

  interface Props {
    files: FileSet;
    /** Which kinds of file this screen is for. */
    hint: string;
    /** Whether a file's format matters to the job. */
    formats?: boolean;
  }
  const { files, hint, formats = false }: Props = $props();
  const pager = new Pager(() => files.entries, 4);
  const skipped = $derived(
    files.files.flatMap(({ path, root, problem }) =>
      problem && (path !== root || pager.total > pager.size)
        ? [{ ...problem, code: 'will-skip', file: path }]
        : [],
    ),
  );
  const warnings = $derived([...skipped, ...(files.inspection?.warnings ?? [])]);
</script>

<Step number={1} title="Files">
  {#snippet tools()}
    {#if pager.total > 0}<AddFiles
        onclear={pager.total > 1 ? () => files.clear() : undefined}
      />{/if}
  {/snippet}
  {#if pager.total === 0}
    <DropTarget title="Drop files or a folder here" {hint} />
  {:else}
    <div class="card divided">
      <ul class="divided" aria-label="Files">
        {#each pager.items as entry (entry.input.path)}
          <FileRow {entry} {files} {formats} />
        {/each}
      </ul>
      {#if pager.total > pager.size}
        <div class="row">
          <p class="hint grow total">
            {files.inspecting ? 'Looking…' : describeTotal(files.files)}
          </p>
          <Pages {pager} noun="files" />
        </div>
      {/if}
    </div>
    {#if files.error}<Notice tone="error">{plainMessage(files.error)}</Notice>{/if}
    {#if warnings.length > 0}
      <details>
        <summary>What will be left out, and why</summary>
        <div class="stack"><Warnings {warnings} unlisted={unlistedOf(files.inspection)} /></div>
      </details>
    {/if}
  {/if}
</Step>

<style>
  .total {
    padding-left: 12px;
  }
</style>
