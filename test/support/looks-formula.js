// The looks, tilt, fit and shapes as docs/formulas.md defines them, written plainly and slowly, apart from the source.
import { SWINGS, waveOf } from './formula.js';

const clamp = (value, min = 0, max = 1) => Math.max(min, Math.min(max, value));
const smoothstep = (value) => 3 * clamp(value) ** 2 - 2 * clamp(value) ** 3;
const mix = (from, to, share) => from.map((value, i) => value + (to[i] - value) * clamp(share));
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const WHITE = [255, 255, 255];

const DISTANCES = {
  circle: (dx, dy) => Math.hypot(dx, dy),
  spiral: (dx, dy) => Math.hypot(dx, dy),
  edge: (dx, dy, { edge: [a, b, r] }) =>
    Math.hypot(Math.max(0, Math.abs(dx) - (a - r)), Math.max(0, Math.abs(dy) - (b - r))) - r,
  square: (dx, dy) => (dx ** 4 + dy ** 4) ** 0.25,
  line: (dx, dy, wave) => Math.hypot(Math.max(0, Math.abs(dx) - Math.min(1.5 * wave.wavelength, wave.travel)), dy),
};

/** The colour at each point of a field of 600 × 400, in pixels of size `pixel`. */
export function lookFormula(nodes, options) {
  const {
    look = 'wash',
    tilt = 0,
    fit,
    blend,
    waveform = 'sine',
    intensity = 1,
    dark,
    pixel = 1,
    cell = 1.5,
    // The rest are for rings around pictures.
    scale,
    middle = 200,
    spreading = 0.006,
    pen,
  } = options;
  const ground = dark ? [21, 22, 26] : [245, 242, 237];
  const angle = (tilt * Math.PI) / 180;
  const s = scale ?? (fit ? clamp(Math.sqrt(600 * 400) / 1000, 0.5, 1.5) : 1);
  const m = (y) => 1 + ((y - 200) * Math.tan(angle)) / (1.6 * 400);
  const toWater = (x, y) => [(x - 300) / m(y) / s, (y - middle) / (m(y) * Math.cos(angle)) / s];
  const toScreen = (X, Y) => {
    const flat = Y * s * Math.cos(angle);
    const y = middle + flat / (1 - (flat * Math.tan(angle)) / (1.6 * 400));
    return [300 + X * s * m(y), y];
  };
  const waves = nodes.map((node) => ({
    ...waveOf(node),
    ...node.wave,
    shape: node.shape ?? 'circle',
    at: toWater(node.x, node.y),
  }));

  function sumAt(x, y) {
    const [X, Y] = toWater(x, y);
    const cellOnWater = cell / (s * m(y) ** 2 * Math.cos(angle));
    let [height, presence, shares, fourths, chroma] = [0, 0, 1e-20, 0, 0];
    const tint = [0, 0, 0];
    for (const wave of waves) {
      const [dx, dy] = [X - wave.at[0], Y - wave.at[1]];
      const d = DISTANCES[wave.shape](dx, dy, wave);
      const front = clamp((Math.min(wave.travel, wave.reach) - d) / (look === 'wash' ? 4 : wave.wavelength / 2));
      const fade = tilt > 0 || s < 1 ? smoothstep(wave.wavelength / cellOnWater / 2 - 1) : 1;
      const amplitude = (wave.strength * (1 - d / wave.reach) * front * fade) / (1 + spreading * d);
      const cycles =
        (wave.travel - d) / wave.wavelength - (wave.shape === 'spiral' ? Math.atan2(dy, dx) / (2 * Math.PI) : 0);
      const swing = SWINGS[waveform](cycles - Math.round(cycles));
      const share = blend === 'vivid' ? (amplitude * (1 + swing)) ** 4 : look === 'wash' ? amplitude : amplitude ** 4;
      height += amplitude * swing;
      presence += amplitude;
      shares += share;
      fourths += amplitude ** 4;
      chroma += share * (Math.max(...wave.rgb) - Math.min(...wave.rgb));
      wave.rgb.forEach((value, i) => (tint[i] += share * value));
    }
    return {
      height,
      p: Math.min(1, presence),
      top: fourths ** 0.25,
      chroma: chroma / shares,
      level: Math.tanh(1.2 * height),
      tint: tint.map((value) => value / shares),
    };
  }

  const slopeOf = (heightAt, a, b) =>
    [heightAt(a + 0.1, b) - heightAt(a - 0.1, b), heightAt(a, b + 0.1) - heightAt(a, b - 0.1)].map(
      (rise) => rise / 0.2,
    );

  const LOOKS = {
    wash(x, y) {
      const { level, p, tint } = sumAt(x, y);
      const paint = level > 0 ? tint : dark ? [0, 0, 0] : [26, 26, 26];
      return mix(ground, paint, Math.abs(level) * Math.min(1, 1.1 * p) * intensity * (level > 0 ? 0.42 : 0.18));
    },

    water(x, y) {
      const { p, tint } = sumAt(x, y);
      const slope = slopeOf((X, Y) => sumAt(...toScreen(X, Y)).height, ...toWater(x, y));
      const upward = [...slope.map((value) => -value * 0.0875 * 66), 1];
      const normal = upward.map((value) => value / Math.hypot(...upward));
      const light = dot(normal, [-0.42, -0.56, 0.714]) - 0.714;
      const glint = (dark ? 0.5 : 0.85) * Math.min(1, 2 * p) * Math.max(0, dot(normal, [-0.227, -0.302, 0.926])) ** 70;
      const body = mix(ground, tint, 0.3 * p * intensity);
      const lit =
        light > 0
          ? mix(body, mix(tint, WHITE, dark ? 0.2 : 1), 2.2 * light * intensity)
          : mix(body, mix([0, 0, 0], tint, dark ? 0 : 0.55), -1.3 * light * intensity);
      return mix(lit, WHITE, glint * intensity);
    },

    glow(x, y) {
      const { height, top, tint: mixed, chroma } = sumAt(x, y);
      if (top === 0) return ground;
      const [most, least] = [Math.max(...mixed), Math.min(...mixed)];
      const middle = (most + least) / 2;
      const tint = mixed.map((value) =>
        clamp(middle + (value - middle) * Math.min(2, chroma / (most - least)), 0, 255),
      );
      const step = (from, to) => smoothstep((height / top - from) / (to - from));
      const crest = step(-0.1, 1.3) ** 2 * Math.min(1, 2.4 * top);
      const meeting = step(1, 2.1) * Math.min(1, 5 * top);
      const body = mix(ground, tint, (dark ? 0.16 : 0.1) * Math.min(1, 1.6 * top) * intensity);
      const lit = mix(body, tint, (dark ? 0.7 : 0.55) * crest * intensity);
      return mix(lit, dark ? mix(tint, WHITE, 0.6) : mix([0, 0, 0], tint, 0.82), 0.95 * meeting * intensity);
    },

    lines(x, y) {
      const { height, p, tint } = sumAt(x, y);
      const away = Math.abs(height) / (Math.hypot(...slopeOf((a, b) => sumAt(a, b).height, x, y)) + 1e-12);
      const halfWidth = (0.35 + 0.9 * p) * (pen ?? s) * m(y);
      const covered = (Math.min(away + pixel / 2, halfWidth) - Math.max(away - pixel / 2, -halfWidth)) / pixel;
      return mix(ground, tint, clamp(covered) * clamp(0.8 * Math.min(1, 2 * p) * intensity));
    },

    dots(x, y) {
      let best = { opacity: 0, tint: ground };
      const nearestRow = Math.round(toWater(x, y)[1] / 7.794);
      for (let row = nearestRow - 3; row <= nearestRow + 3; row++) {
        const rowY = toScreen(0, row * 7.794)[1];
        const shift = Math.abs(row % 2) / 2;
        const [dotX] = toScreen(9 * (Math.round(toWater(x, rowY)[0] / 9 - shift) + shift), row * 7.794);
        const { level, p, tint } = sumAt(dotX, rowY);
        const pitch = 9 * s * m(rowY);
        const radius =
          (0.46 * pitch * Math.sqrt(Math.cos(angle) * (0.04 * Math.min(1, 4 * p) + Math.max(0, level)))) / pixel;
        const away = Math.hypot(x - dotX, y - (rowY - 0.25 * pitch * Math.sin(angle) * level)) / pixel;
        const drawn = Math.max(radius, 0.7);
        const opacity = clamp(drawn + 0.5 - away) * (radius / drawn) ** 2 * clamp(0.8 * intensity) * Math.min(1, 4 * p);
        if (opacity > best.opacity) best = { opacity, tint };
      }
      return mix(ground, best.tint, best.opacity);
    },
  };
  return { colorAt: LOOKS[look], ground };
}

/** How far a picture is from the formula, as a share of how far the formula is from the bare ground. */
export function shareOfError({ data, width, height }, nodes, options) {
  const pixel = 600 / width;
  const { colorAt, ground } = lookFormula(nodes, { pixel, ...options });
  const gap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
  let [error, ink] = [0, 0];
  for (let row = Math.ceil(6 / pixel); row < height - 6 / pixel; row += 7 * Math.ceil(width / 600) - 2) {
    for (let column = Math.ceil(6 / pixel); column < width - 6 / pixel; column += 7) {
      if (options.isClear?.((column + 0.5) * pixel, (row + 0.5) * pixel) === false) continue;
      const expected = colorAt((column + 0.5) * pixel, (row + 0.5) * pixel);
      error += gap(expected, data.subarray(4 * (row * width + column)));
      ink += gap(expected, ground);
    }
  }
  return error / ink;
}
