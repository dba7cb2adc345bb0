// The numbers of the looks, for the painters in JavaScript, the shaders and the kernel alike. docs/formulas.md has the formulas.

/** A height's level is the tanh of this multiple of it. */
export const LEVEL_GAIN = 1.2;

export const WASH_CREST = 0.42;
export const WASH_TROUGH = 0.18;
export const WASH_PRESENCE = 1.1;

/** How steep the water looks, for each pixel of the field's wavelength. */
export const WATER_RELIEF = 0.0875;
export const WATER_BODY = 0.3;
export const WATER_LIGHT = 2.2;
export const WATER_SHADE = 1.3;
/** The light comes from the upper left. */
export const LIGHT_X = 0.42;
export const LIGHT_Y = 0.56;
export const LIGHT_Z = 0.714;
/** Halfway between the light and the eye. */
export const GLINT_X = 0.227;
export const GLINT_Y = 0.302;
export const GLINT_Z = 0.926;
export const GLINT_PRESENCE = 2;
// On a dark background the lit side glows in the tint, since white would turn it grey, and glints would glare.
export const WHITENESS_ON_DARK = 0.2;
export const SHADE_TONE_ON_LIGHT = 0.55;
export const GLINT_ON_DARK = 0.5;
export const GLINT_ON_LIGHT = 0.85;

/** Half a line's width in pixels: where there is no presence, and what full presence adds. */
export const LINE_THINNEST = 0.35;
export const LINE_SWELL = 0.9;
export const LINE_OPACITY = 0.8;
export const LINE_PRESENCE = 2;

/** In pixels of water. */
export const DOT_PITCH = 9;
export const DOT_ROW_PITCH = 7.794;
/** As shares of the pitch. */
export const DOT_RADIUS = 0.46;
export const DOT_LIFT = 0.25;
/** The share of its full area that a dot has in a trough. */
export const DOT_LEAST_AREA = 0.04;
/** In the picture's pixels. A smaller dot is drawn this large and fainter, or it would twinkle. */
export const DOT_LEAST_RADIUS = 0.7;
export const DOT_OPACITY = 0.8;
export const DOT_PRESENCE = 4;

/** The heights, as multiples of the strongest wave's, between which a crest and a meeting come in. */
export const GLOW_CREST_FROM = -0.1;
export const GLOW_CREST_TO = 1.3;
export const GLOW_MEETING_FROM = 1;
export const GLOW_MEETING_TO = 2.1;
/** How soon each layer is at its full opacity, as the strongest wave grows. */
export const GLOW_BODY_PRESENCE = 1.6;
export const GLOW_CREST_PRESENCE = 2.4;
export const GLOW_MEETING_PRESENCE = 5;
export const GLOW_BODY_ON_DARK = 0.16;
export const GLOW_BODY_ON_LIGHT = 0.1;
export const GLOW_CREST_ON_DARK = 0.7;
export const GLOW_CREST_ON_LIGHT = 0.55;
export const GLOW_MEETING = 0.95;
/** A meeting is whiter than its tint on a dark background, and darker on a light one. */
export const GLOW_WHITE_ON_DARK = 0.6;
export const GLOW_TONE_ON_LIGHT = 0.82;
/** How far a mixed tint's chroma may be brought back up. */
export const MOST_CHROMA_GAIN = 2;
