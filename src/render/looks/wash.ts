// A soft wash: crests in the tint, troughs in a faint shadow.
import { levelOf, RGB_BYTES, toPixel, type Look, type Paint } from '../frame.js';
import { WASH_CREST, WASH_PRESENCE, WASH_TROUGH } from './constants.js';

const paint: Paint = ({ grid, tuning, trough }, { stride, heights, tints }, pixels) => {
  const troughPaint = toPixel(trough);
  const { intensity } = tuning;
  for (let row = 0, pixel = 0; row < grid.height; row++) {
    for (let cell = row * stride, end = cell + grid.width; cell < end; cell++, pixel++) {
      const opacity = levelOf(heights[cell]) * Math.min(255, WASH_PRESENCE * (tints[cell] >>> 24)) * intensity;
      if (opacity > 0) pixels[pixel] = (tints[cell] & RGB_BYTES) | ((WASH_CREST * opacity + 0.5) << 24);
      else pixels[pixel] = troughPaint | ((0.5 - WASH_TROUGH * opacity) << 24);
    }
  }
};

export const washShader = /* glsl */ `
vec4 look(vec2 point) {
  ivec2 cell = cellAt(point);
  vec4 tint = tintOf(cell);
  float opacity = levelOf(heightOf(cell)) * min(1., ${WASH_PRESENCE} * tint.a) * intensity;
  return opacity > 0. ? layer(tint.rgb, ${WASH_CREST} * opacity) : layer(trough, -${WASH_TROUGH} * opacity);
}`;

export const wash: Look = {
  frontFade: 0,
  keepsColors: false,
  masksText: false,
  isCrisp: false,
  fineCell: 3,
  paint,
};
