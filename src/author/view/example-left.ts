import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import type { Row } from '../editing/rows.js';
import { listed, quoted } from '../import/imported.js';

export const isOfExample = ({ field, published }: Editor, { name, url }: Row): boolean =>
  !!studioOf(field) && published.projects.some((each) => each.name === name && each.url === url);

/** A sentence about what is left of the studio's example, or none. */
export function exampleLeft(editor: Editor): string[] {
  const { field, edits, published, rows } = editor;
  if (!studioOf(field)) return [];
  const words = (['headline', 'intro', 'tagline'] as const).map((key) =>
    published.hero![key] && (edits[key] ?? published.hero![key]) === published.hero![key] ? published.hero![key] : '',
  );
  const left = [
    ...words.filter(Boolean),
    ...rows.filter((row) => isOfExample(editor, row)).map(({ name }) => `${name}`),
  ];
  return left.length > 0
    ? [
        `The example’s own words are still in your portfolio: ${listed(left.map(quoted))}. Change or remove them before you publish.`,
      ]
    : [];
}
