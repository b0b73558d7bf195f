<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Folder from '@lucide/svelte/icons/folder';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import X from '@lucide/svelte/icons/x';
  import { ENCODING_LABELS } from '../../shared/encodings';
  import type { FileEntry, FileSet } from '../state/file-set.svelte';
  import { describeFile, describeFolder, FORMAT_LABELS } from '../words/files';
  import { plainMessage } from '../words/message';
  import { nameOf } from '../words/paths';
  import IconButton from './IconButton.svelte';
  import ReadAs from './ReadAs.svelte';
  import ToneIcon from './ToneIcon.svelte';

  const { entry, files, formats }: { entry: FileEntry; files: FileSet; formats: boolean } =
    $props();
  let open = $state(false);

  const input = $derived(entry.input);
  const name = $derived(nameOf(input.path));
  const file = $derived(entry.isFolder ? undefined : entry.files[0]);
  const Icon = $derived(entry.isFolder ? Folder : FileText);
  const detail = $derived.by(() => {
    if (entry.isFolder) return describeFolder(entry.files);
    if (file) return file.problem ? plainMessage(file.problem) : describeFile(file);
    return files.inspecting ? 'Looking…' : 'Not read';
  });
</script>

<li class="stack" data-tone="warning">
  <div class="row">
    {#if file?.problem}
      <ToneIcon tone="warning" size={20} />
    {:else}
      <Icon
        size={20}
        strokeWidth={1.6}
        color="var(--muted)"
        role="img"
        aria-label={entry.isFolder ? 'Folder' : 'File'}
      />
    {/if}
    <div class="grow">
      <p class="clip name" title={input.path}>{name}</p>
      <p class={['hint', { problem: file?.problem }]}>{detail}</p>
    </div>
    <IconButton
      icon={SlidersHorizontal}
      label="Change how {name} is read"
      aria-expanded={open}
      onclick={() => (open = !open)}
    />
    <IconButton
      icon={X}
      label="Take {name} off the list"
      onclick={() => files.remove(input.path)}
    />
  </div>
  {#if open}
    <div class="row options">
      <ReadAs
        label="Encoding"
        labels={ENCODING_LABELS}
        value={input.encoding}
        onchange={(encoding) => files.update({ ...input, encoding })}
      />
      {#if formats}
        <ReadAs
          label="Format"
          labels={FORMAT_LABELS}
          value={input.format}
          onchange={(format) => files.update({ ...input, format })}
        />
      {/if}
    </div>
    <p class="hint options">Change the encoding if accented letters look wrong.</p>
  {/if}
</li>

<style>
  li {
    gap: 4px;
    padding: 7px 6px 7px 10px;
  }
  .row {
    gap: 2px;
  }
  .grow {
    margin-left: 8px;
  }
  .name {
    font-weight: 500;
  }
  .problem {
    color: var(--warning);
  }
  .options {
    gap: 8px;
    margin-inline: 30px 6px;
  }
</style>
