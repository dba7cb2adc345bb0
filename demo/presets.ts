import { EXAMPLES, type Example } from './preset-examples.js';

function projectTag(project: string): string {
  const [name, tags, picture] = project.split('|');
  const image = picture ? ` image="images/${picture}.webp"` : '';
  return `  <resonance-project tags="${tags}"${image}><a href="work.html#${picture ?? ''}">${name}</a></resonance-project>`;
}

function showPreset([name, { headline, page, projects }]: [string, Example]): void {
  const title = name[0].toUpperCase() + name.slice(1).replace('-', ' ');
  const size = name === 'gallery' ? '' : ' style="display: block; height: 540px"';
  const markup = [
    `<div style="${page}"><resonance-field preset="${name}"${size}>`,
    `  <h3 style="margin: 0; font: inherit; font-size: 40px; line-height: 1.1">${headline}</h3>`,
    ...projects.map(projectTag),
    '</resonance-field></div>',
  ].join('\n');
  const section = `<section class="example"><h2>${title}</h2><div class="live">${markup}</div></section>`;
  document.querySelector('#presets')!.insertAdjacentHTML('beforeend', section);
}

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

Object.entries(EXAMPLES).forEach(showPreset);
document.querySelectorAll('.live').forEach(showMarkup);

document.querySelector('#save-poster')!.addEventListener('click', async () => {
  const blob = await document
    .querySelector<HTMLElementTagNameMap['resonance-field']>('#poster')!
    .toBlob({ width: 2400 });
  Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: 'poster.png' }).click();
});
