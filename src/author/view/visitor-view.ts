import { html, render } from 'lit';

const WIDTHS = { Phone: '390px', Desktop: '100%' };

/** Opens the published page itself, in a frame over the studio. */
export function showAsVisitor(panel: HTMLElement, page: string): void {
  const dialog = panel.shadowRoot!.appendChild(document.createElement('dialog'));
  const open = (width: string): void => {
    const frame = dialog.querySelector('iframe')!;
    frame.style.width = width;
    frame.srcdoc = page;
  };
  dialog.setAttribute('aria-label', 'As a visitor sees it');
  dialog.addEventListener('close', () => dialog.remove());
  render(
    html`
      <div class="buttons">
        ${Object.entries(WIDTHS).map(([name, width]) => html`<button @click=${() => open(width)}>Open on a ${name.toLowerCase()}</button>`)}
        <button class="primary" @click=${() => dialog.close()}>Back to editing</button>
      </div>
      <iframe title="Your page" sandbox="allow-scripts"></iframe>
    `,
    dialog,
  );
  dialog.showModal();
  open(WIDTHS.Desktop);
}
