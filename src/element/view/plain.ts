import { html, type TemplateResult } from 'lit';

/** Where the platform lacks what the field needs, its children show as they would without script. */
export const plainTemplate = (): TemplateResult => html`
  <style>
    :host(:not([hidden])) {
      display: block;
      overflow: auto;
    }
  </style>
  <slot></slot>
  <slot name="tagline"></slot>
`;
