<script lang="ts">
  import { findingFileName } from '../../shared/finding';
  import type { Finding } from '../../shared/result';
  import { grouped } from '../../shared/wording';
  import Pages from '../components/Pages.svelte';
  import ShowInFolder from '../components/ShowInFolder.svelte';
  import type { FileSet } from '../state/file-set.svelte';
  import { Pager } from '../state/pager.svelte';
  import { harmless } from '../words/paths';

  const { findings, files }: { findings: Finding[]; files: FileSet } = $props();
  const pager = new Pager(() => findings, 50);
  const nameOf = ({ check, file }: Finding): string =>
    harmless(findingFileName({ check, file: files.nameOf(file) }));
</script>

<Pages {pager} noun="findings" />
{#each Map.groupBy(pager.items, ({ file }) => file) as [file, ofFile] (file)}
  <div class="card divided">
    <div class="row head">
      <h4 class="grow clip" title={file}>{ofFile[0] && nameOf(ofFile[0])}</h4>
      <ShowInFolder path={file} look="quiet" />
    </div>
    <ul class="divided">
      {#each ofFile as { line, message, excerpt }, index (index)}
        <li>
          <span class="hint figure">Line {grouped(line)}</span>
          <div class="grow">
            <p class="message">{message}</p>
            {#if excerpt}<p class="mono muted">{excerpt}</p>{/if}
          </div>
        </li>
      {/each}
    </ul>
  </div>
{/each}

<style>
  .head {
    padding: 6px 8px 6px 14px;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 8px 14px;
    font-size: 13px;
  }
  .figure {
    min-width: 58px;
  }
  .message::first-letter {
    text-transform: uppercase;
  }
  .mono {
    margin-top: 2px;
  }
</style>
