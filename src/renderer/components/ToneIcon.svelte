<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Tone } from '../words/verdict';

  const { tone, size = 17 }: { tone: Tone; size?: number } = $props();

  const LOOKS = {
    info: { Icon: Info, label: 'Note' },
    success: { Icon: CircleCheck, label: 'Success' },
    warning: { Icon: TriangleAlert, label: 'Warning' },
    error: { Icon: CircleX, label: 'Error' },
  };
  const { Icon, label } = $derived(LOOKS[tone]);
</script>

<Icon {size} color="var(--tone)" role="img" aria-label={label} />
