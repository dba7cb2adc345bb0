import type { HTMLAttributes, PublicProps } from 'vue';
import type { ResonanceEventMap, ResonanceField, ResonanceProject } from '../element/index.js';
import type { FieldAttributes, PascalCase, ProjectProps } from './props.js';

type Handlers = {
  [Type in keyof ResonanceEventMap as `on${PascalCase<Type>}`]?: (event: ResonanceEventMap[Type]) => void;
};

/** The shape from which Vue's template checker reads an element's props. */
type Tag<Element, Props> = new () => Element & { $props: Props & Omit<HTMLAttributes, keyof Props> & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
    'resonance-field': Tag<ResonanceField, FieldAttributes & Handlers>;
    'resonance-project': Tag<ResonanceProject, ProjectProps>;
  }
}
