import type { AppEvent, Dropped, Tab } from '../../shared/ipc';
import { counted } from '../../shared/wording';
import { CheckState } from '../check/check.svelte';
import { CombineState } from '../combine/combine.svelte';
import { RedactState } from '../redact/redact.svelte';
import { ReplaceState } from '../replace/replace.svelte';
import { messages } from './messages.svelte';

/** The four screens, which keep their state while hidden, and the way files reach them. */
class AppState {
  tab = $state<Tab>('redact');
  dialog = $state<'help' | 'settings'>();
  readonly screens = {
    redact: new RedactState(),
    replace: new ReplaceState(),
    combine: new CombineState(),
    check: new CheckState(),
  };

  handle(event: AppEvent): void {
    if (event.type === 'opened') this.receive(event.dropped);
    if (event.type !== 'menu') return;
    if (event.command === 'help') this.dialog = 'help';
    else if (event.command === 'choose-files') void this.choose('files');
    else if (event.command === 'choose-folder') void this.choose('folder');
    else this.tab = event.command;
  }

  async choose(what: 'files' | 'folder' | 'rule-file'): Promise<void> {
    this.receive(await window.inkout.choose(what));
  }

  receive({ paths, ruleSets, problems }: Dropped): void {
    if (ruleSets.length > 0) this.tab = 'redact';
    if (paths.length + ruleSets.length > 0) this.dialog = undefined;
    const screen = this.screens[this.tab];
    const removing = screen instanceof CombineState && screen.removing;
    if (screen.runner.running || removing || messages.question) {
      messages.notify('warning', 'Nothing was added. Finish or cancel what is going on first.');
      return;
    }
    if (ruleSets.length > 0) void this.screens.redact.saved.use(ruleSets);
    if (paths.length > 0) void screen.add(paths);

    const [first, ...others] = problems;
    const more = others.length > 0 ? ` ${counted(others.length, 'other item')} failed too.` : '';
    if (first) messages.notify('error', first.message + more);
  }
}

export const app = new AppState();
