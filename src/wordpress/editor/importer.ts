// The entry of importer.js. Its parsers are large, so the editor loads it only for an import.
import { textWithoutCameraData } from '../../author/editing/camera-data.js';
import type { Edits } from '../../author/editing/drafts.js';
import { importText } from '../../author/import/import.js';
import type { Imported } from '../../author/import/imported.js';

/** What is imported goes into the post as it is. */
async function importForBlock(...given: Parameters<typeof importText>): Promise<Imported> {
  const imported = await importText(...given);
  const edits = imported.edits && (JSON.parse(await textWithoutCameraData(JSON.stringify(imported.edits))) as Edits);
  return { ...imported, edits };
}

Object.assign(globalThis, { resonanceFieldImport: importForBlock });
