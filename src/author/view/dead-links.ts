import type { Editor } from '../editing/editor.js';
import { leadsNowhere } from '../editing/link-faults.js';
import { readHero } from '../editing/hero.js';
import { isHandle } from '../editing/typed-link.js';
import { listed, quoted } from '../import/imported.js';

/** A sentence about the links that have no target on a site with these files, or none. */
export function deadLinks({ field, rows, edits }: Editor, paths = new Set(['index.html'])): string[] {
  const links = [
    readHero(field).buttonLink,
    ...[...rows, ...(edits.links ?? [])].map(({ url }) => `${url ?? ''}`.trim()),
  ];
  // A handle is published as no link at all.
  const dead = [...new Set(links)].filter((link) => !isHandle(link) && leadsNowhere(link, paths));
  return dead.length > 0
    ? [
        `${listed(dead.map(quoted))} would lead nowhere on your site. Type whole addresses, or upload those pages and files too.`,
      ]
    : [];
}
