import type { HTMLAttributes } from 'svelte/elements';
import type { ResonanceEventMap, ResonanceField, ResonanceProject } from '../element/index.js';
import type { FieldAttributes, ProjectProps } from './props.js';

type Handlers = {
  [Type in keyof ResonanceEventMap as `on${Type}` | `on:${Type}`]?: (event: ResonanceEventMap[Type]) => void;
};

type FieldTag = FieldAttributes & Handlers & HTMLAttributes<ResonanceField>;
type ProjectTag = ProjectProps & Omit<HTMLAttributes<ResonanceProject>, keyof ProjectProps>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'resonance-field': FieldTag;
    'resonance-project': ProjectTag;
  }
}
