import { folderNameOf, nameOf } from '../words/paths';
import { messages } from './messages.svelte';

type OutputKind = 'file' | 'folder';

/** Where a job saves: a suggested name, until the user picks another. */
export class Output {
  path = $state<string>();
  kind = $state<OutputKind>('file');
  #chosen = false;
  #inputs: string[] = [];

  constructor(private readonly purpose: 'redacted' | 'combined') {}

  async follow(inputs: string[], kind: OutputKind): Promise<void> {
    this.#inputs = inputs;
    if (kind !== this.kind || inputs.length === 0) this.#chosen = false;
    this.kind = kind;
    if (this.#chosen) return;
    this.path = undefined;
    if (inputs.length > 0) await this.#suggest();
  }

  /** Says whether a name was picked. */
  async choose(): Promise<boolean> {
    const path = this.path && (await window.inkout.chooseOutput(this.path, this.kind));
    if (!path) return false;
    this.path = path;
    this.#chosen = true;
    return true;
  }

  /** The name is taken: asks what to do. `renamed` means that `path` is now another. */
  async settleClash(): Promise<'replace' | 'renamed' | undefined> {
    const path = this.path ?? '';
    const consequence =
      this.kind === 'file'
        ? 'Replacing it cannot be undone.'
        : 'Replacing overwrites the files in it that have the same names.';
    const answer = await messages.ask({
      title: `“${nameOf(path)}” already exists`,
      text: `It is in the folder “${folderNameOf(path)}”. ${consequence}`,
      choices: [
        { answer: 'replace', label: 'Replace it', danger: true },
        { answer: 'rename', label: this.#chosen ? 'Choose another name…' : 'Keep both' },
      ],
    });
    if (answer !== 'rename') return answer;
    if (this.#chosen) return (await this.choose()) ? 'renamed' : undefined;
    await this.#suggest();
    return 'renamed';
  }

  async #suggest(): Promise<void> {
    const inputs = this.#inputs;
    const path = await window.inkout.suggestOutput(inputs, this.purpose);
    if (inputs === this.#inputs) this.path = path;
  }
}
