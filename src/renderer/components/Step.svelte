<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    number: number;
    title: string;
    tools?: Snippet;
    children?: Snippet;
  }
  const { number, title, tools, children }: Props = $props();
</script>

<section class="stack">
  <div class="row wrap head">
    <h2 class="row"><span class="step-number">{number}</span> {title}</h2>
    {@render tools?.()}
  </div>
  {@render children?.()}
</section>

<style>
  .head {
    gap: 2px;
    min-height: 26px;
  }
  h2 {
    margin-right: auto;
    font-size: 14.5px;
    white-space: nowrap;
  }
</style>
