import { css, html, nothing, type TemplateResult } from 'lit';
import { hasTag } from '../../config/tags.js';
import type { Editor } from '../editing/editor.js';
import type { Keyword } from '../editing/keyword-choice.js';
import { keywordChoiceOf, useKeyword } from '../editing/keywords.js';
import { changeProject } from '../editing/project-edits.js';
import type { Row } from '../editing/rows.js';
import { tagsOf } from '../editing/tag-edits.js';
import { suggestTags, type TagSuggestion } from '../editing/tag-suggestions.js';
import { counted } from '../import/imported.js';

export const tagStyles = css`
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 6px 0 10px;
  }

  .chips button {
    min-height: 26px;
    padding: 2px 10px;
    border-radius: 13px;
    font-size: 12px;
    font-weight: 400;
    overflow-wrap: anywhere;
  }

  .chips small {
    color: inherit;
    font-size: 11px;
  }
`;

/** It stands right after a row's box for tags, to which it gives the focus back. */
export function tagSuggestions(editor: Editor, row: Row): TemplateResult | typeof nothing {
  const suggestions = suggestTags(editor.rows, row);
  const chip = ({ tag, text }: TagSuggestion): TemplateResult => {
    const take = ({ currentTarget }: Event): void => {
      // On a phone that would bring up the keyboard.
      if (!matchMedia('(pointer: coarse)').matches)
        (currentTarget as Element).parentElement!.previousElementSibling!.querySelector('input')!.focus();
      changeProject(editor, row, 'tags', text);
    };
    return html`<button aria-label="Add the tag ${tag}" @click=${take}>+ <bdi>${tag}</bdi></button>`;
  };
  return suggestions.length > 0
    ? html`<div class="chips" role="group" aria-label="Tags in use">${suggestions.map(chip)}</div>`
    : nothing;
}

/** Where the pictures have too many keywords for all to be tags. */
export function keywordOffer(editor: Editor): TemplateResult | typeof nothing {
  const { rows } = editor;
  const { count, chosen, offered } = keywordChoiceOf(rows);
  if (chosen.length === count) return nothing;
  if (offered.length === 0)
    return html`<p class="help aside">Your pictures have ${count} keywords, too many for tags, and none of them joins some projects and not others.</p>`;
  const chip = ({ keyword, holders }: Keyword): TemplateResult => {
    const isUsed = holders.some((index) => hasTag({ tags: tagsOf(rows[index]) }, keyword));
    return html`<button aria-pressed=${isUsed} aria-label="${keyword}, ${counted(holders.length, 'project')}" @click=${() => useKeyword(editor, keyword, !isUsed)}><bdi>${keyword}</bdi> <small>${holders.length}</small></button>`;
  };
  return html`
    <details class="way keywords" open>
      <summary><b>Tags from your keywords</b></summary>
      <p class="help">Your pictures have ${count} keywords. These join projects, and the marked ones are tags. No other is published.</p>
      <div class="chips" role="group" aria-label="Keywords">${offered.map(chip)}</div>
    </details>
  `;
}
