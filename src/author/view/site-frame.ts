// Shows the pages of the site in a frame.
import { studioOf } from '../editable-field.js';
import type { Edits } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { picturesOf } from '../editing/rows.js';
import { loadedPictures } from '../editing/stored-picture.js';
import { fetchScripts, scriptUrlOf } from '../export/script.js';
import { previewPage, targetOfLink } from '../export/site-preview.js';

/** Milliseconds without an edit, after which the page is shown anew. */
const PAUSE = 350;

let script: Promise<string> | undefined;

/** Without the script, a page is still whole. */
function scriptAddress({ field }: Editor): Promise<string> {
  script ??= fetchScripts(scriptUrlOf(field) ?? '').then(
    ({ whole }) => URL.createObjectURL(new Blob([whole.text], { type: 'text/javascript' })),
    () => 'data:text/javascript,',
  );
  return script;
}

/** Loads a project's page, else the front page. A link to another of them calls `go`, and one out of the site opens a tab. */
export async function loadPage(
  frame: HTMLIFrameElement,
  editor: Editor,
  key: string | undefined,
  go: (key?: string) => void,
): Promise<void> {
  const follow = (event: MouseEvent): void => {
    const link = event.composedPath().find((each) => (each as Element).localName === 'a') as Element | undefined;
    const href = link?.getAttribute('href');
    if (!href || event.defaultPrevented) return;
    event.preventDefault();
    const target = targetOfLink(editor, href);
    if (target) go(target === 'front' ? undefined : target.key);
    else if (href === '#') frame.contentWindow!.scrollTo(0, 0);
    else if (/^https?:/.test(href)) open(href, '_blank', 'noopener');
  };
  frame.onload = (): void => frame.contentWindow?.addEventListener('click', follow);
  frame.srcdoc = previewPage(editor, await scriptAddress(editor), key);
}

/** Lays the page that is being edited over the studio's preview of the front page. */
export class PagePreview {
  #go: (key?: string) => void;
  #frame?: HTMLIFrameElement;
  #covered?: HTMLElement;
  #shown?: { key: string; edits: Edits; loaded: number };
  #timer?: ReturnType<typeof setTimeout>;
  #observer = new ResizeObserver(([{ contentRect }]) => {
    if (this.#frame) this.#frame.style.maxWidth = `${contentRect.width}px`;
  });

  constructor(go: (key?: string) => void) {
    this.#go = go;
  }

  /** Without a key, the front page shows again. */
  show(editor: Editor, key?: string): void {
    const [{ edits, field }, shown, stage] = [editor, this.#shown, studioOf(editor.field)];
    if (!key || !stage) return this.#close();
    const loaded = picturesOf(editor.rows).filter((picture) => loadedPictures.has(picture)).length;
    if (shown?.key === key && shown.edits === edits && shown.loaded === loaded) return;
    this.#shown = { key, edits, loaded };
    clearTimeout(this.#timer);
    if (shown?.key === key) {
      this.#timer = setTimeout(() => void this.#update(editor, key), PAUSE);
      return;
    }
    // A new frame adds no step to the history.
    this.#frame?.remove();
    this.#frame = Object.assign(document.createElement('iframe'), { title: 'The project’s page' });
    this.#frame.style.cssText =
      'position: absolute; inset: 0; width: 100%; height: 100%; margin: auto; border: 0; border-radius: 14px';
    this.#covered = field.parentElement!;
    this.#covered.inert = true;
    this.#covered.style.opacity = '0';
    this.#observer.disconnect();
    this.#observer.observe(this.#covered);
    const frame = this.#frame;
    // Files that are dragged over it fall through to the stage, which stands for the project meanwhile.
    stage.dataset.key = key;
    stage.onpointermove = (): void => void frame.style.removeProperty('pointer-events');
    frame.addEventListener('load', () =>
      frame.contentWindow?.addEventListener('dragenter', () => frame.style.setProperty('pointer-events', 'none')),
    );
    void loadPage(frame, editor, key, this.#go).then(() => frame === this.#frame && stage.append(frame));
  }

  /** In place, so that the page stays where it was scrolled to. */
  async #update(editor: Editor, key: string): Promise<void> {
    const address = await scriptAddress(editor);
    const shown = this.#frame?.contentDocument;
    if (!shown || this.#shown?.key !== key) return;
    const { documentElement, body } = new DOMParser().parseFromString(previewPage(editor, address, key), 'text/html');
    const { scrollTop } = shown.documentElement;
    for (const { name, value } of documentElement.attributes) shown.documentElement.setAttribute(name, value);
    shown.head.lastElementChild?.replaceWith(documentElement.querySelector('head > style:last-of-type')!);
    shown.body.replaceChildren(...body.childNodes);
    shown.documentElement.scrollTop = scrollTop;
  }

  #close(): void {
    if (!this.#covered) return;
    clearTimeout(this.#timer);
    this.#observer.disconnect();
    this.#frame?.remove();
    delete studioOf(this.#covered)?.dataset.key;
    this.#covered.inert = false;
    this.#covered.style.opacity = '';
    this.#frame = this.#covered = this.#shown = undefined;
  }
}
