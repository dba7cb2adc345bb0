// The pages that the benchmark compares with baseline.html.

/** The least that any canvas costs: a constant buffer of the same size, put on it in every frame. */
export const FLOOR = `<!doctype html><body style="margin: 0">
<canvas width="467" height="267" style="display: block; width: 1400px; height: 800px"></canvas>
<script>
  const context = document.querySelector('canvas').getContext('2d', { willReadFrequently: true });
  const image = new ImageData(467, 267);
  image.data.fill(90);
  (function frame() {
    context.putImageData(image, 0, 0);
    requestAnimationFrame(frame);
  })();
</script>`;

export const FIELD = `<!doctype html><body style="margin: 0"><script src="/dist/resonance-field.min.js"></script>`;

/** Runs in the page. The long fade base keeps all of the baseline's nodes at full strength, as it does itself. */
export function showScene(scene, config, [width, height]) {
  const field = document.body.appendChild(document.createElement('resonance-field'));
  Object.assign(field.style, { width: `${width}px`, height: `${height}px` });
  field.setConfig({ fadeBase: 600, maxNodes: 128, projects: scene.map((node) => node.project), ...config });
  for (const node of scene) field.place({ ...node, x: (node.x * width) / 1400, y: (node.y * height) / 800 });
}

/** Runs in the page before its scripts. Counts the frames that were drawn, and keeps the kernels' memories in sight. */
export function instrument() {
  window.framesDrawn = 0;
  window.kernelMemories = [];
  const count = (owner, name) => {
    const original = owner.prototype[name];
    owner.prototype[name] = function (...args) {
      window.framesDrawn++;
      return original.apply(this, args);
    };
  };
  // The baseline puts its image on an offscreen canvas, and then draws that.
  count(CanvasRenderingContext2D, 'putImageData');
  count(CanvasRenderingContext2D, 'drawImage');
  count(WebGL2RenderingContext, 'drawArrays');
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...args) {
      super(...args);
      window.kernelMemories.push(new WeakRef(this.exports.memory));
    }
  };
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
