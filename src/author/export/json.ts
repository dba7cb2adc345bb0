import type { Config } from '../../config/config.js';
import { hasPalette } from '../../config/palette.js';
import type { ProjectInput } from '../../config/project.js';
import { mutedColor } from '../../model/palette.js';
import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { HERO_KEYS, heroForJson, readHero } from '../editing/hero.js';
import { lacksCaption, toProject, type Row } from '../editing/rows.js';
import { isStored } from '../editing/stored-picture.js';

/** What a row has that the field's own JSON has not. The field passes over these keys. */
function extrasOf(row: Row): object {
  const { image, alt, original, linkAttributes, page } = row;
  return {
    ...(isStored(image) && { image }),
    ...(isStored(image) && original && { original }),
    ...(lacksCaption(row) ? { hasCaption: false } : alt?.trim() && { alt: alt.trim() }),
    ...(linkAttributes && { linkAttributes }),
    ...(page && { page }),
  };
}

/** Under a palette, a project without a colour stays without, so that the palette still decides where it is imported. */
export const exportedProjects = (rows: Row[], tuning: Pick<Config, 'palette'>): ProjectInput[] =>
  rows.flatMap((row) => {
    const project = toProject(row);
    if (!project) return [];
    return {
      ...project,
      ...(!hasPalette(tuning) && { color: project.color ?? mutedColor(project) }),
      ...extrasOf(row),
    };
  });

/** Stored pictures are named by their keys. On an owner's own page, the words and styles are the page's until they are edited here. */
export function exportJson(editor: Editor, rows = editor.rows, language = editor.edits.language): string {
  const { field, config, edits } = editor;
  const hasHero = studioOf(field) !== null || HERO_KEYS.some((key) => key in edits);
  const projects = hasPalette(config) || edits.projects ? exportedProjects(rows, config) : config.projects;
  const { about = '', links = [], siteAddress = '', filesAddress = '' } = edits;
  const hasSite = !!(language || about || links.length || siteAddress || filesAddress);
  return JSON.stringify(
    {
      ...config,
      projects,
      ...(hasHero && { hero: heroForJson(readHero(field)) }),
      ...(hasSite && { site: { about, links, ...(language && { language }), siteAddress, filesAddress } }),
    },
    null,
    2,
  );
}
