import * as React from 'react';
import { valuesOf } from '../../author/editing/rows.js';
import { valuedAttributes } from '../../author/export/embed.js';
import { toConfig } from '../../config/config.js';
import { heightOf, tuningOf, type Attributes, type TypedRow } from './attributes.js';
import { ProjectTags, withName } from './project-tags.js';
import { site } from './wordpress.js';

/** Not the id of the visitors' script, which a plugin that renders the post brings here, and may be the gallery's file. */
const SCRIPT_ID = 'resonance-field-whole-script';

/** The editor may show its blocks in a frame, and a tag is defined for each document. */
function setUp(field: HTMLElement | null): void {
  if (!field) return;
  const page = field.ownerDocument;
  field.addEventListener('node-open', (event) => field.matches('.is-page') || event.preventDefault());
  if (page.getElementById(SCRIPT_ID)) return;
  page.head.append(Object.assign(page.createElement('script'), { id: SCRIPT_ID, src: site.script }));
}

interface LiveFieldProps {
  values: Attributes;
  projects: TypedRow[];
  children: React.ReactNode;
}

export function LiveField({ values, projects, children }: LiveFieldProps): React.ReactNode {
  const { background, scheme, ink, font, tagline, chip } = values;
  const style = {
    minHeight: heightOf(values),
    colorScheme: scheme,
    fontFamily: font,
    '--resonance-background': background,
    '--resonance-ink': ink,
    '--resonance-font': font,
    '--resonance-size': values.pictureSize,
    '--resonance-gap': values.gap,
    '--resonance-radius': values.radius,
    '--resonance-viewer-background': values.viewerBackground,
  };
  const { layout } = tuningOf(values);
  const tuning = valuedAttributes(toConfig(tuningOf(values), []));
  const rows = projects.map(withName);
  const words = Object.entries({ ...site.words, tagline, chip: chip || site.words.chip }).filter(([, text]) => text);
  return React.createElement(
    'resonance-field',
    {
      ...Object.fromEntries(tuning),
      // A click on a block must select it.
      ...(values.source === 'blocks' && { viewer: 'false' }),
      ...(layout === 'free' && { projects: JSON.stringify(rows.map(valuesOf)) }),
      ...{ key: layout, ref: setUp, author: 'off', class: `is-${layout}`, style },
    },
    words.map(([slot, text]) => (
      <span key={slot} slot={slot}>
        {text}
      </span>
    )),
    children,
    layout !== 'free' && <ProjectTags rows={rows} />,
  );
}
