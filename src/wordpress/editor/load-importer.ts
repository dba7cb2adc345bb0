import type { Answers, Imported } from '../../author/import/imported.js';
import { site } from './wordpress.js';

const loaded = globalThis as { resonanceFieldImport?: (text: string, answers: Answers) => Promise<Imported> };

export async function importText(text: string, answers: Answers): Promise<Imported> {
  if (!loaded.resonanceFieldImport) {
    await new Promise((onEnd) =>
      document.head.append(
        Object.assign(document.createElement('script'), { src: site.importer, onload: onEnd, onerror: onEnd }),
      ),
    );
  }
  return loaded.resonanceFieldImport?.(text, answers) ?? { notes: [`${site.importer} could not be loaded.`] };
}
