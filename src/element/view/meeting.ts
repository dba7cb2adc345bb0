import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Word } from '../../model/meetings.js';
import type { Parts } from '../core/parts.js';
import { keyedList } from './keyed-list.js';
import { text } from './text.js';

export const meetingsTemplate = (words: readonly Word[], parts: Parts): TemplateResult => html`
  <div aria-hidden="true">
    ${keyedList(words, (word) => html`<span part="meeting" ${ref(parts.ofWord(word))} dir="auto">${text(word.text, word.between[0].project.lang)}</span>`)}
  </div>
`;
