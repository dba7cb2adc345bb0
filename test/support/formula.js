// The picture as the model defines it, written plainly and apart from the source, to hold the renderers against.

const smoothstep = (v) => (v >= 1 ? 1 : 3 * v * v - 2 * v ** 3);

/** `p` runs from −½ to ½ around a crest, and grows towards the node. */
export const SWINGS = {
  sine: (p) => Math.cos(2 * Math.PI * p),
  triangle: (p) => 1 - 4 * Math.abs(p),
  square: (p) => Math.sign(0.25 - Math.abs(p)),
  sawtooth: (p) => Math.sign(p) - 2 * p,
};

/** Whether a point is near a wave's front, or near a jump, which is softened as a front is. */
function isNearEdge(x, y, wave, waveform) {
  const behindFront = wave.travel - Math.hypot(x - wave.x, y - wave.y);
  const offset = Math.abs(behindFront - wave.wavelength * Math.round(behindFront / wave.wavelength));
  const fromJump = { square: Math.abs(offset - wave.wavelength / 4), sawtooth: offset }[waveform];
  return Math.abs(behindFront) < 8 || (behindFront > 0 && fromJump < 4);
}

export function waveOf({ x, y, weight, color, age }) {
  const u = (weight - 1) / 9;
  const wavelength = 66 * (1.6 - 1.05 * u);
  const lifespan = weight === 10 ? Infinity : 21 * (0.3 + 3.5 * u ** 1.4);
  const fading = Math.max(0, Math.min(1, 4 * (age / lifespan) - 3));
  const strength = (smoothstep(age / 0.8) * (1 + Math.cos(Math.PI * fading))) / 2;
  const rgb = [1, 3, 5].map((i) => parseInt(color.slice(i, i + 2), 16));
  return { x, y, wavelength, reach: wavelength * (3 + 19 * u), travel: 21 * age, strength, rgb };
}

export function colorAt(
  x,
  y,
  waves,
  { ground = [245, 242, 237], trough = [26, 26, 26], blend, waveform = 'sine', intensity = 1 } = {},
) {
  let [height, presence, shares] = [0, 0, 0];
  const tint = [0, 0, 0];
  for (const wave of waves) {
    const d = Math.hypot(x - wave.x, y - wave.y);
    if (d > wave.travel || d > wave.reach) continue;
    const amplitude = (wave.strength * (1 - d / wave.reach)) / (1 + 0.006 * d);
    const cycles = (wave.travel - d) / wave.wavelength;
    const swing = SWINGS[waveform](cycles - Math.round(cycles));
    const share = blend === 'vivid' ? (amplitude * (1 + swing)) ** 4 : amplitude;
    height += amplitude * swing;
    presence += amplitude;
    shares += share;
    wave.rgb.forEach((value, i) => (tint[i] += share * value));
  }
  if (presence <= 0.002) return ground;
  const level = Math.tanh(1.2 * height);
  const alpha = Math.abs(level) * Math.min(1, 1.1 * presence) * intensity * (level > 0 ? 0.42 : 0.18);
  return ground.map((value, i) => value + ((level > 0 ? tint[i] / shares : trough[i]) - value) * alpha);
}

/** The mean and the 99th percentile of a picture's distance from the formula, in its worst channel, away from the fronts. */
export function differenceFromFormula({ data, width, height }, scale, nodes, options) {
  const waves = nodes.map(waveOf);
  const errors = [];
  for (let row = 4; row < height - 4; row += 5) {
    for (let column = 4; column < width - 4; column += 5) {
      const [x, y] = [(column + 0.5) / scale, (row + 0.5) / scale];
      if (waves.some((wave) => isNearEdge(x, y, wave, options?.waveform))) continue;
      const at = 4 * (row * width + column);
      errors.push(Math.max(...colorAt(x, y, waves, options).map((value, i) => Math.abs(value - data[at + i]))));
    }
  }
  errors.sort((a, b) => a - b);
  return { mean: errors.reduce((a, b) => a + b) / errors.length, p99: errors[Math.floor(0.99 * errors.length)] };
}

export async function pixelsOf(blob, ...crop) {
  const bitmap = await createImageBitmap(blob, ...crop);
  const context = Object.assign(document.createElement('canvas'), {
    width: bitmap.width,
    height: bitmap.height,
  }).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}

export const pixelsOfPng = (base64, ...crop) =>
  pixelsOf(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]), ...crop);

/** WCAG's contrast ratio. */
export function contrast(...colors) {
  const linear = (value) => (value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const [dark, light] = colors
    .map(([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b))
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}
