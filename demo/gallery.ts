import '../src/index.js';

function showMarkup(live: Element): void {
  // Read from the example itself, so that the two cannot differ.
  const markup = live.innerHTML
    .trim()
    .replaceAll('=""', '')
    .replace(/projects="(.*?)"/s, (_attribute, json: string) => `projects='${json.replaceAll('&quot;', '"')}'`);
  const details = document.createElement('details');
  const summary = Object.assign(document.createElement('summary'), { textContent: 'Markup' });
  const code = Object.assign(document.createElement('pre'), { textContent: markup });
  const copy = Object.assign(document.createElement('button'), { textContent: 'Copy' });
  copy.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(markup);
      copy.textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(code);
    }
  });
  details.append(summary, code, copy);
  live.parentElement!.append(details);
}

document.querySelectorAll('.live').forEach(showMarkup);

document.querySelector('#save-poster')!.addEventListener('click', async () => {
  const blob = await document
    .querySelector<HTMLElementTagNameMap['resonance-field']>('#poster')!
    .toBlob({ width: 2400 });
  Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: 'poster.png' }).click();
});
