import { html, nothing, render } from 'lit';
import type { Editor } from '../editing/editor.js';
import { loadPage } from './site-frame.js';

const WIDTHS = { Phone: '390px', Desktop: '100%' };

/** Opens the published page itself, in a frame over the studio. Given the editor, it opens the site with all its pages. */
export function showAsVisitor(panel: HTMLElement, page: string | Editor): void {
  const dialog = panel.shadowRoot!.appendChild(document.createElement('dialog'));
  const go = (key?: string): void => void loadPage(dialog.querySelector('iframe')!, page as Editor, key, go);
  const open = (width: string): void => {
    const frame = dialog.querySelector('iframe')!;
    frame.style.width = width;
    if (typeof page === 'string') frame.srcdoc = page;
    else go();
  };
  dialog.setAttribute('aria-label', 'As a visitor sees it');
  dialog.addEventListener('close', () => dialog.remove());
  render(
    html`
      <div class="buttons">
        ${Object.entries(WIDTHS).map(([name, width]) => html`<button @click=${() => open(width)}>Open on a ${name.toLowerCase()}</button>`)}
        <button class="primary" @click=${() => dialog.close()}>Back to editing</button>
      </div>
      <iframe title="Your page" sandbox=${typeof page === 'string' ? 'allow-scripts' : nothing}></iframe>
    `,
    dialog,
  );
  dialog.showModal();
  open(WIDTHS.Desktop);
}
