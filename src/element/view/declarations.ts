// CSS that several style sheets use. The build does not minify a file that has `unsafeCSS`, so it is written short.
import { unsafeCSS } from 'lit';
import { PRESET_NAMES } from '../../config/presets.js';

/** Every preset sets `theme` to `page`. The selector says so too, so that it holds from the first paint. */
const HAS_PRESET = PRESET_NAMES.map((name) => `[preset~=${name} i]`).join();

/** For a `:host()`. A custom property that is not set makes the colour inherit, and leaves no background. */
export const PAGE_THEME = unsafeCSS(
  '--_ink:var(--resonance-ink,currentColor);' +
    '--_accent:var(--resonance-accent,currentColor);' +
    'background:var(--resonance-background);' +
    'color:var(--resonance-ink)',
);

/** Keeps something for screen readers alone. */
export const UNSEEN = unsafeCSS(
  'position:absolute;display:block;width:1px;height:1px;padding:0;border:0;overflow:hidden;clip-path:inset(50%);white-space:nowrap',
);

export const pageThemeStyles = unsafeCSS(
  `:host(:is([theme~=page i],:is(${HAS_PRESET}):not([theme~=own i]))){${PAGE_THEME}}`,
);
