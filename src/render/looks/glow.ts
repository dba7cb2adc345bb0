// Light: a faint body, crests in the tint, and the brightest spots where waves amplify each other.
import { smoothstep } from '../../model/envelope.js';
import { tintAndWhite, type Look, type Paint } from '../frame.js';
import {
  GLOW_BODY_ON_DARK,
  GLOW_BODY_ON_LIGHT,
  GLOW_BODY_PRESENCE,
  GLOW_CREST_FROM,
  GLOW_CREST_ON_DARK,
  GLOW_CREST_ON_LIGHT,
  GLOW_CREST_PRESENCE,
  GLOW_CREST_TO,
  GLOW_MEETING,
  GLOW_MEETING_FROM,
  GLOW_MEETING_PRESENCE,
  GLOW_MEETING_TO,
  GLOW_TONE_ON_LIGHT,
  GLOW_WHITE_ON_DARK,
} from './constants.js';

const paint: Paint = ({ grid, tuning: { intensity }, isDark }, { stride, heights, tints }, pixels) => {
  const [bodyOpacity, crestOpacity, tone, whiteness] = isDark
    ? [GLOW_BODY_ON_DARK, GLOW_CREST_ON_DARK, 1 - GLOW_WHITE_ON_DARK, GLOW_WHITE_ON_DARK]
    : [GLOW_BODY_ON_LIGHT, GLOW_CREST_ON_LIGHT, GLOW_TONE_ON_LIGHT, 0];
  for (let row = 0, pixel = 0; row < grid.height; row++) {
    for (let cell = row * stride, end = cell + grid.width; cell < end; cell++, pixel++) {
      const tint = tints[cell];
      const top = (tint >>> 24) / 255;
      const crestStep = smoothstep((heights[cell] - GLOW_CREST_FROM) / (GLOW_CREST_TO - GLOW_CREST_FROM));
      const meetingStep = smoothstep((heights[cell] - GLOW_MEETING_FROM) / (GLOW_MEETING_TO - GLOW_MEETING_FROM));
      const body = bodyOpacity * intensity * Math.min(1, GLOW_BODY_PRESENCE * top);
      const crest = Math.min(
        1,
        crestOpacity * intensity * crestStep * crestStep * Math.min(1, GLOW_CREST_PRESENCE * top),
      );
      const meeting = Math.min(1, GLOW_MEETING * intensity * meetingStep * Math.min(1, GLOW_MEETING_PRESENCE * top));
      const under = (body + crest - body * crest) * (1 - meeting);
      const alpha = under + meeting + 1e-6;
      pixels[pixel] = tintAndWhite(tint, (under + meeting * tone) / alpha, (meeting * whiteness) / alpha, alpha);
    }
  }
};

export const glowShader = /* glsl */ `
vec4 look(vec2 point) {
  ivec2 cell = cellAt(point);
  vec4 tint = tintOf(cell);
  float crest = smoothstep(${GLOW_CREST_FROM}, ${GLOW_CREST_TO}, heightOf(cell));
  vec3 opacity = intensity * min(vec3(1), tint.a * vec3(${GLOW_BODY_PRESENCE}, ${GLOW_CREST_PRESENCE}, ${GLOW_MEETING_PRESENCE}))
    * vec3(isDark > 0. ? vec2(${GLOW_BODY_ON_DARK}, ${GLOW_CREST_ON_DARK}) : vec2(${GLOW_BODY_ON_LIGHT}, ${GLOW_CREST_ON_LIGHT}), ${GLOW_MEETING})
    * vec3(1, crest * crest, smoothstep(float(${GLOW_MEETING_FROM}), ${GLOW_MEETING_TO}, heightOf(cell)));
  vec3 meeting = isDark > 0. ? mix(tint.rgb, vec3(1), ${GLOW_WHITE_ON_DARK}) : tint.rgb * ${GLOW_TONE_ON_LIGHT};
  return over(layer(meeting, opacity.z), over(layer(tint.rgb, opacity.y), layer(tint.rgb, opacity.x)));
}`;

export const glow: Look = {
  frontFade: 0.5,
  keepsColors: true,
  masksText: true,
  isCrisp: false,
  isRelative: true,
  fineCell: 1.5,
  paint,
};
