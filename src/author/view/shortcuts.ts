import type { Editor } from '../editing/editor.js';
import type { FoundFile } from '../editing/picture-edits.js';
import { droppedFiles } from '../import/folders.js';

const TYPED_INTO = 'input,textarea,select,[contenteditable]';
/** The paste box holds no edit, so it keeps the browser's own undo, as the page's inputs do. */
const OWN_UNDO = '#pasted';

function isOurs(event: Event, panel: HTMLElement): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof Element)) return true;
  return event.composedPath().includes(panel) ? !target.matches(OWN_UNDO) : !target.matches(TYPED_INTO);
}

/** Undo and redo by their usual keys. The browser's own undo would replay old typing into whichever row now has that input. */
export function listenForUndo(panel: HTMLElement, current: () => Editor | undefined, signal: AbortSignal): void {
  const run = (event: Event, isRedo: boolean): void => {
    if (!isOurs(event, panel)) return;
    event.preventDefault();
    void (isRedo ? current()?.redo() : current()?.undo());
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // A layout without Latin letters has its shortcuts by the keys' places.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    if (letter === 'z' || (letter === 'y' && event.ctrlKey)) run(event, letter === 'y' || event.shiftKey);
  };
  const onMenu = (event: InputEvent): void => {
    if (event.inputType.startsWith('history')) run(event, event.inputType === 'historyRedo');
  };
  document.addEventListener('keydown', onKeyDown, { signal });
  panel.addEventListener('beforeinput', onMenu, { signal });
}

export interface Dropped {
  /** Missing if it is text. */
  files?: Promise<FoundFile[]>;
  text: string;
  html: string;
  /** The elements that it was dropped on, the innermost first. */
  path: EventTarget[];
}

/** Takes files and text that are dropped on `zone`. */
export function listenForDrops(zone: EventTarget, take: (dropped: Dropped) => void, signal: AbortSignal): void {
  const isForInput = (event: DragEvent): boolean =>
    !event.dataTransfer?.types.includes('Files') && (event.composedPath()[0] as Element).matches?.(TYPED_INTO);
  const onDrag = (event: DragEvent): void => {
    const { dataTransfer } = event;
    // A dragged link, such as a node, is no list.
    if (event.defaultPrevented || !dataTransfer || isForInput(event)) return;
    if (!dataTransfer.types.includes('Files') && dataTransfer.types.includes('text/uri-list')) return;
    event.preventDefault();
    if (event.type !== 'drop') return;
    const [text, html] = ['text/plain', 'text/html'].map((type) => dataTransfer.getData(type));
    take({
      files: dataTransfer.types.includes('Files') ? droppedFiles(dataTransfer) : undefined,
      text,
      html,
      path: event.composedPath(),
    });
  };
  for (const type of ['dragover', 'drop']) zone.addEventListener(type, onDrag as EventListener, { signal });
}
