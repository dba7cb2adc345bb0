import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { hasPicturesInside } from '../editing/camera-data.js';
import type { Editor } from '../editing/editor.js';
import type { OnProgress } from '../editing/picture-store.js';
import { keysIn, MEDIUM_WIDTH } from '../editing/stored-picture.js';
import { withPicturesInside } from '../export/files.js';

/** A browser may start a download well after the click. */
const DOWNLOAD_GRACE_MS = 60_000;

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** The line that tells how the last action went. */
export class Outcome {
  messages: string[] = [];

  #host: ReactiveControllerHost;
  /** Text that the clipboard refused, shown to be copied by hand. */
  #refused?: string;
  #tasks = new Set<{ label: string; done?: number; total?: number }>();
  #box = createRef<HTMLTextAreaElement>();

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  say(...messages: string[]): void {
    this.messages = messages;
    this.#refused = undefined;
    this.#host.requestUpdate();
  }

  /** Waits for the imports that are running. If they are stopped instead, it says so, and tells that. */
  async afterImports({ imports }: Editor): Promise<boolean> {
    const isDone = !imports.isRunning || (await this.showProgress('Waiting for the import', () => imports.untilDone()));
    if (!isDone) this.say('Nothing was downloaded, since the import was stopped.');
    return isDone;
  }

  /** Shows how far some long work is, for as long as it takes. Once `signal` is aborted, its next report of progress ends it. */
  async showProgress<Result>(
    label: string,
    work: (onProgress: OnProgress) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const task = { label };
    this.#tasks.add(task);
    this.#host.requestUpdate();
    try {
      return await work((done, total) => {
        signal?.throwIfAborted();
        Object.assign(task, { done, total });
        this.#host.requestUpdate();
      });
    } finally {
      this.#tasks.delete(task);
      this.#host.requestUpdate();
    }
  }

  /** Stored pictures in the text go along, no wider than `widest`. */
  async copy(text: string, done: string[], widest = MEDIUM_WIDTH): Promise<void> {
    const whole = withPicturesInside(text, widest);
    try {
      // Safari lets only the click itself write to the clipboard, but it may give a promise.
      const blob = whole.then((content) => new Blob([content], { type: 'text/plain' }));
      if (keysIn(text).length > 0 || hasPicturesInside(text))
        await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
      else await navigator.clipboard.writeText(text);
      this.say(...done);
    } catch {
      const refused = await whole;
      this.say('The browser refused the clipboard. The text is selected below: copy it by hand.');
      this.#refused = refused;
      await this.#host.updateComplete;
      this.#box.value?.focus();
      this.#box.value?.select();
    }
  }

  render(): TemplateResult {
    return html`
      ${[...this.#tasks].map(({ label, done = 0, total }) => html`<label class="progress">${label}${total ? `: ${done + 1} of ${total}` : ''}<progress max=${total ?? 1} value=${total ? done : nothing}></progress></label>`)}
      <div role="status" class="outcome" tabindex=${this.messages.length > 1 ? 0 : nothing}>
        ${this.messages.map((message) => html`<p>${message}</p>`)}
      </div>
      ${this.#refused ? html`<textarea ${ref(this.#box)} rows="4" readonly aria-label="Text to copy" .value=${this.#refused}></textarea>` : nothing}
    `;
  }
}
