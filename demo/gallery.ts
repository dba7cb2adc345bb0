import { PRESETS, type Preset } from '../src/author/editing/presets.js';
import { toAttribute } from '../src/config/read-tuning.js';
import { attributeName, TUNING, type TuningKey } from '../src/config/tuning.js';
import '../src/index.js';

const TRIO = `
  <resonance-project name="Tide Tables" color="#2f7fb0" weight="10" at="24% 42%"></resonance-project>
  <resonance-project name="Kiln Notes" color="#cf5a28" weight="10" at="76% 40%"></resonance-project>
  <resonance-project name="Night Choir" color="#8a55a8" weight="10" at="50% 68%"></resonance-project>
`;

/** From the studio's own table, so that the two cannot differ. */
function showPreset([name, preset]: [string, Preset]): void {
  const attributes = (Object.entries(preset) as [TuningKey, unknown][])
    .filter(([key, value]) => value !== TUNING[key].default)
    .map(([key, value]) => `${attributeName(key)}="${toAttribute(key, value)}"`);
  const field = `<resonance-field ${attributes.join(' ')} style="display: block; height: 420px">${TRIO}</resonance-field>`;
  const section = `<section class="example"><h2>${name}</h2><div class="live">${field}</div></section>`;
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

Object.entries(PRESETS).forEach(showPreset);
document.querySelectorAll('.live').forEach(showMarkup);

document.querySelector('#save-poster')!.addEventListener('click', async () => {
  const blob = await document
    .querySelector<HTMLElementTagNameMap['resonance-field']>('#poster')!
    .toBlob({ width: 2400 });
  Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: 'poster.png' }).click();
});
