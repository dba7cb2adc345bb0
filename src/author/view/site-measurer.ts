import type { ReactiveControllerHost } from 'lit';
import type { Edits } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { gatherPictures } from '../export/gather.js';
import { sizeOfSite, type SiteSize } from '../export/hosts.js';
import type { Script } from '../export/script.js';
import { siteFiles } from '../export/site.js';

/** Milliseconds without an edit, after which the site is measured again. */
const PAUSE = 600;

export interface MeasuredSite extends SiteSize {
  paths: Set<string>;
}

/** Makes the site's files to measure them. That takes a while, so it waits until the result is in sight. */
export class SiteMeasurer {
  #host: ReactiveControllerHost;
  #isInSight = false;
  #observer = new IntersectionObserver((entries) => {
    this.#isInSight = entries.at(-1)!.isIntersecting;
    if (this.#isInSight) this.#host.requestUpdate();
  });
  #wanted?: { editor: Editor; edits: Edits };
  #result?: { editor: Editor; site?: MeasuredSite };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** For the `ref` of the element that shows the result. */
  watch = (element?: Element): void => {
    this.#observer.disconnect();
    this.#isInSight = false;
    if (element) this.#observer.observe(element);
  };

  /** The last result, while a new one is on its way. */
  measure(editor: Editor, script: Script): MeasuredSite | 'waiting' | 'failed' {
    const { edits } = editor;
    const hasResult = this.#result?.editor === editor;
    const isWanted = this.#wanted?.editor === editor && this.#wanted.edits === edits;
    if (this.#isInSight && !isWanted && !editor.imports.isRunning) {
      this.#wanted = { editor, edits };
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.#make(editor, script), hasResult ? PAUSE : 0);
    }
    return hasResult ? (this.#result!.site ?? 'failed') : 'waiting';
  }

  async #make(editor: Editor, script: Script): Promise<void> {
    const wanted = this.#wanted;
    const make = async (): Promise<MeasuredSite> => {
      const { rows } = await gatherPictures(editor, () => {});
      const files = await siteFiles(editor, rows, script);
      return { ...sizeOfSite(files), paths: new Set(files.keys()) };
    };
    const site = await make().catch(() => undefined);
    if (wanted !== this.#wanted) return;
    this.#result = { editor, site };
    this.#host.requestUpdate();
  }
}
