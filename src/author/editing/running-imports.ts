/** The imports into one field. They take turns, since each builds on what the one before it has left. */
export class RunningImports {
  #last: Promise<unknown> = Promise.resolve();
  #count = 0;
  #stopping = new AbortController();
  #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get isRunning(): boolean {
    return this.#count > 0;
  }

  /** `work` must change nothing once its signal is aborted. It may throw the signal's reason to end. */
  async run(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = this.#stopping;
    const done = this.#last.then(() => (signal.aborted ? undefined : work(signal)));
    this.#last = done.catch(() => undefined);
    this.#count++;
    this.#changed();
    try {
      await done;
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!signal.aborted) this.#count--;
      this.#changed();
    }
  }

  stop(): void {
    this.#stopping.abort();
    this.#stopping = new AbortController();
    this.#count = 0;
    this.#last = Promise.resolve();
  }

  /** Waits until none is running. Tells whether they came to their end, and were not stopped. */
  async untilDone(): Promise<boolean> {
    const { signal } = this.#stopping;
    while (this.isRunning && !signal.aborted) await this.#last;
    return !signal.aborted;
  }
}
