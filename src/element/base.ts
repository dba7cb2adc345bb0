// The drop-in build uses `base.drop-in.ts` instead.
export { css, LitElement } from 'lit';
