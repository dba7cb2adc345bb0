// A label is measured before its node is placed, and then shown.
import { html, nothing, type TemplateResult } from 'lit';
import type { Project } from '../../../config/project.js';
import { tagLine } from '../../../element/view/text.js';
import { labelSize } from '../../../model/weight.js';

export const MOST_TAGS = 3;

/**
 * A browser that translates the page replaces text nodes, so the text is bound as a property.
 * The space keeps the name and the first tag two words for whatever reads the label as text.
 */
export const labelContent = ({ name, lang, tags }: Project, showsTags: boolean): TemplateResult =>
  html`<span lang=${lang ?? nothing} .textContent=${name}></span>${
    showsTags && tags.length > 0
      ? html` <span part="tags" .textContent=${tagLine(tags.slice(0, MOST_TAGS))}></span>`
      : nothing
  }`;

/** Weight sets a label's size against the 12 px of the field's other text. */
export const labelFontSize = ({ weight }: { weight: number }): string => `${labelSize(weight) / 12}em`;
