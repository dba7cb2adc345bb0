import { Palette } from '../../model/palette.js';
import { toProject, withKeys, type Row } from './rows.js';

function colorsByKey(rows: Row[], palette: string | null): Map<string | undefined, string> {
  const named = withKeys(rows)
    .map((row) => ({ key: row.key, project: toProject(row)! }))
    .filter(({ project }) => project);
  const colors = new Palette(
    named.map(({ project }) => project),
    palette,
  );
  return new Map(named.map(({ key, project }) => [key, colors.colorOf(project)]));
}

/** The colours that a palette gives to rows. They are worked out once for each list, since every row asks. */
export class RowColors {
  #known?: { rows: Row[]; palette: string | null; byKey: Map<string | undefined, string> };

  colorOf({ key }: Row, rows: Row[], palette: string | null): string | undefined {
    if (this.#known?.rows !== rows || this.#known.palette !== palette)
      this.#known = { rows, palette, byKey: colorsByKey(rows, palette) };
    return this.#known.byKey.get(key);
  }
}
