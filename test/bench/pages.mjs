// The pages that the benchmark compares with baseline.html.
import { readdirSync, readFileSync } from 'node:fs';

const IMAGES = readdirSync(new URL('../../demo/public/images', import.meta.url)).filter((name) =>
  /^\w+\.webp$/.test(name),
);
/** A WebP file from a canvas has its size, less one, at bytes 24 and 27. */
const SIZES = IMAGES.map((name) => readFileSync(new URL(`../../demo/public/images/${name}`, import.meta.url))).map(
  (file) => `width="${file.readUIntLE(24, 3) + 1}" height="${file.readUIntLE(27, 3) + 1}"`,
);
const TAGS = ['maps', 'craft', 'sound, maps', 'type, craft', 'ecology, sound'];

const MAP_TAGS = [
  'maps',
  'maps, cities',
  'cities',
  'sound',
  'sound, ecology',
  'ecology',
  'craft',
  'craft, data',
  'data',
];

export const STYLES = '<link rel="stylesheet" href="/dist/resonance-field.css">';
export const SCRIPT = '<script src="/resonance-field.min.js" defer></script>';
export const GALLERY_SCRIPT = '<script src="/resonance-field-gallery.min.js" defer></script>';

const link = (i) =>
  `<a href="/work/${i}"><img src="/demo/public/images/${IMAGES[i % IMAGES.length]}" alt="" ${SIZES[i % IMAGES.length]} ${i > 2 ? 'loading="lazy"' : ''}>Project ${i + 1}</a>`;
const many = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join('');

export const portfolio = (count, attributes) =>
  `<resonance-field ${attributes}><header><h2>We design public things</h2><p>Service design, maps and sound.</p></header>${many(count, (i) => `<resonance-project tags="${TAGS[i % TAGS.length]}">${link(i)}</resonance-project>`)}</resonance-field>`;

export const map = (count) =>
  `<resonance-field preset="map" seed="bench" style="height: 100vh"><h2>We design public things</h2>${many(count, (i) => `<resonance-project tags="${MAP_TAGS[i % MAP_TAGS.length]}"><a href="/work/${i}">Project ${i + 1}</a></resonance-project>`)}</resonance-field>`;

export const plainGrid = (count) =>
  `<style>img { width: 100%; height: auto }</style><div style="display: grid; grid-template-columns: 1fr 1fr; gap: 8px">${many(count, link)}</div>`;

export const FIELD = `<!doctype html><body style="margin: 0"><script src="/dist/resonance-field.min.js"></script>`;

/** Runs in the page. The long fade base keeps all of the baseline's nodes at full strength, as it does itself. */
export function showScene(scene, config, [width, height]) {
  const field = document.body.appendChild(document.createElement('resonance-field'));
  Object.assign(field.style, { width: `${width}px`, height: `${height}px` });
  field.setConfig({ fadeBase: 600, maxNodes: 128, projects: scene.map((node) => node.project), ...config });
  for (const node of scene) field.place({ ...node, x: (node.x * width) / 1400, y: (node.y * height) / 800 });
}

/** Runs in the page. */
export async function placeMany(field, count) {
  for (let i = 0; i < count; i++) {
    field.place({ x: (i * 37) % 1400, y: (i * 53) % 800, age: 1 });
    if (i % 10 === 0) await new Promise(requestAnimationFrame);
  }
  field.advance(1);
}

/** Runs in the page. Each field plays beside the first one for long enough to reach the worker. */
export async function mountMany(count) {
  for (let i = 0; i < count; i++) {
    const field = document.body.appendChild(document.createElement('resonance-field'));
    field.style.cssText = 'position: fixed; top: 0; width: 600px';
    field.place({ age: 9, project: { name: 'Guest' } });
    await new Promise((resolve) => setTimeout(resolve, 350));
    field.remove();
  }
}

/** Runs in the page. Milliseconds to take in `count` projects, as JSON and as tags. */
export async function timeReading(count) {
  const rows = Array.from({ length: count }, (_, i) => ({ name: `Project ${i}`, url: `/${i}`, color: '#3a7ca5' }));
  const tags = rows.map(
    ({ name, url, color }) => `<resonance-project name="${name}" url="${url}" color="${color}"></resonance-project>`,
  );
  const results = [];
  for (const markup of [`<resonance-field projects='${JSON.stringify(rows)}'>`, `<resonance-field>${tags.join('')}`]) {
    let least = Infinity;
    for (let round = 0; round < 5; round++) {
      document.body.replaceChildren();
      await new Promise(requestAnimationFrame);
      const started = performance.now();
      document.body.innerHTML = markup;
      await document.body.firstChild.updateComplete;
      least = Math.min(least, performance.now() - started);
    }
    results.push(least.toFixed(1));
  }
  return results;
}

/** Runs in the page. Counts the tasks of more than 50 ms from now on. */
export function countLongTasks() {
  window.longTasks = 0;
  new PerformanceObserver((list) => (window.longTasks += list.getEntries().length)).observe({ type: 'longtask' });
}
