// A lit surface: the tint, then light or shade by the slope, then a glint.
import { tintAndWhite, type Look, type Paint } from '../frame.js';
import {
  GLINT_ON_DARK,
  GLINT_ON_LIGHT,
  GLINT_PRESENCE,
  GLINT_X,
  GLINT_Y,
  GLINT_Z,
  LIGHT_X,
  LIGHT_Y,
  LIGHT_Z,
  SHADE_TONE_ON_LIGHT,
  WATER_BODY,
  WATER_LIGHT,
  WATER_RELIEF,
  WATER_SHADE,
  WHITENESS_ON_DARK,
} from './constants.js';

/** To the power of 70, which is several times faster this way. */
function glintOf(alignment: number): number {
  if (alignment < 0.9) return 0;
  const square = alignment * alignment;
  const fourth = square * square;
  const sixteenth = fourth * fourth * fourth * fourth;
  return sixteenth * sixteenth * sixteenth * sixteenth * fourth * square;
}

const paint: Paint = ({ grid, size, projection, tuning, isDark }, { stride, heights, tints }, pixels) => {
  const { intensity } = tuning;
  const [cellWidth, cellHeight] = [size.width / grid.width, size.height / grid.height];
  const relief = WATER_RELIEF * tuning.wavelength;
  const [whiteness, shadeTone, sparkle] = isDark
    ? [WHITENESS_ON_DARK, 0, GLINT_ON_DARK]
    : [1, SHADE_TONE_ON_LIGHT, GLINT_ON_LIGHT];
  const lastColumn = grid.width - 1;

  for (let row = 0, pixel = 0; row < grid.height; row++) {
    const y = (row + 0.5) * cellHeight;
    const step = projection.stepAt(y);
    const up = row > 0 ? stride : 0;
    const down = row < grid.height - 1 ? stride : 0;
    const perColumn = relief / (cellWidth * step.x);
    const perRow = relief / (cellHeight * step.y * (up > 0 && down > 0 ? 2 : 1));
    // Under tilt, a column of the screen runs aslant over the water.
    const skew = (cellWidth * step.x * projection.slant) / (projection.nearnessAt(y) * step.y);

    for (let column = 0, cell = row * stride; column <= lastColumn; column++, cell++, pixel++) {
      const tint = tints[cell];
      const presence = (tint >>> 24) / 255;
      if (presence === 0) {
        pixels[pixel] = 0;
        continue;
      }
      const left = column > 0 ? 1 : 0;
      const right = column < lastColumn ? 1 : 0;
      const slopeX = ((heights[cell + right] - heights[cell - left]) * perColumn) / (left + right);
      const slopeY = (heights[cell + down] - heights[cell - up]) * perRow + slopeX * skew * (column - lastColumn / 2);
      const normalZ = 1 / Math.sqrt(slopeX * slopeX + slopeY * slopeY + 1);
      const light = (LIGHT_X * slopeX + LIGHT_Y * slopeY + LIGHT_Z) * normalZ - LIGHT_Z;
      const alignment = (GLINT_X * slopeX + GLINT_Y * slopeY + GLINT_Z) * normalZ;

      // Each layer is some tint and some white, so the three add up in those two and an alpha.
      const body = WATER_BODY * presence * intensity;
      const lit = Math.min(1, (light > 0 ? WATER_LIGHT : -WATER_SHADE) * light * intensity);
      const glint = Math.min(1, sparkle * Math.min(1, GLINT_PRESENCE * presence) * glintOf(alignment) * intensity);
      const alpha = 1 - (1 - body) * (1 - lit) * (1 - glint);
      const ofTint = ((body * (1 - lit) + lit * (light > 0 ? 1 - whiteness : shadeTone)) * (1 - glint)) / alpha;
      const white = ((light > 0 ? lit * whiteness : 0) * (1 - glint) + glint) / alpha;
      pixels[pixel] = tintAndWhite(tint, ofTint, white, alpha);
    }
  }
};

export const waterShader = /* glsl */ `
float slopeAlong(ivec2 cell, ivec2 axis) {
  ivec2 before = inGrid(cell - axis), after = inGrid(cell + axis);
  return (heightOf(after) - heightOf(before)) / length(vec2(after - before) * size / grid);
}

vec4 look(vec2 point) {
  ivec2 cell = cellAt(point);
  vec4 tint = tintOf(cell);
  vec2 slope = vec2(slopeAlong(cell, ivec2(1, 0)), slopeAlong(cell, ivec2(0, 1)));
  slope.y += slope.x * (point.x - size.x / 2.) * slant / nearnessAt(point.y);
  vec3 normal = normalize(vec3(-slope / stepAt(point.y) * ${WATER_RELIEF} * wavelength, 1));
  float light = dot(normal, vec3(-${LIGHT_X}, -${LIGHT_Y}, ${LIGHT_Z})) - ${LIGHT_Z};
  float glint = (isDark > 0. ? ${GLINT_ON_DARK} : ${GLINT_ON_LIGHT}) * min(1., float(${GLINT_PRESENCE}) * tint.a)
    * pow(max(0., dot(normal, vec3(-${GLINT_X}, -${GLINT_Y}, ${GLINT_Z}))), 70.);
  vec4 lit = light > 0.
    ? layer(mix(tint.rgb, vec3(1), isDark > 0. ? ${WHITENESS_ON_DARK} : 1.), ${WATER_LIGHT} * light * intensity)
    : layer(tint.rgb * (isDark > 0. ? 0. : ${SHADE_TONE_ON_LIGHT}), -${WATER_SHADE} * light * intensity);
  return over(layer(vec3(1), glint * intensity), over(lit, layer(tint.rgb, ${WATER_BODY} * tint.a * intensity)));
}`;

export const water: Look = {
  frontFade: 0.5,
  keepsColors: true,
  masksText: true,
  isCrisp: false,
  fineCell: 1.5,
  paint,
};
