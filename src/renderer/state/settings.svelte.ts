class Settings {
  /** Left out, the engine chooses. */
  threads = $state<number>();

  async load(): Promise<void> {
    this.threads = (await window.inkout.preferences()).threads;
  }

  async setThreads(threads: number | undefined): Promise<void> {
    this.threads = threads;
    await window.inkout.setPreferences(threads ? { threads } : {});
  }
}

export const settings = new Settings();
