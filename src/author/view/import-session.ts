import { MAX_PROJECTS } from '../../config/read-projects.js';
import { studioOf } from '../editable-field.js';
import type { Edits } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { mergeRows, type Merge } from '../editing/merge.js';
import { fill } from '../editing/opening.js';
import { withPicturesStored, type OnProgress } from '../editing/picture-store.js';
import { newKey, type Row } from '../editing/rows.js';
import { importSource, type Source } from '../import/import.js';
import { counted, listed, type Answers, type Imported } from '../import/imported.js';
import type { OpenedFile } from '../import/open-file.js';

function changesIn({ added, changed, removed }: Merge): string[] {
  const lines = Object.entries({ Added: added, Changed: changed, Removed: removed }).filter(
    ([, names]) => names.length > 0,
  );
  return lines.length > 0 ? lines.map(([what, names]) => `${what}: ${listed(names)}.`) : ['Nothing has changed.'];
}

/** An import that can still be amended, by answering its questions. All of it is one step of undo. */
export class ImportSession {
  readonly editor: Editor;
  /** The rows from before it. */
  readonly earlier: Row[];
  source: Source;
  /** For a file whose encoding had to be assumed. */
  encoding?: OpenedFile;
  /** Those that came with a downloaded site, by their paths. */
  pictures?: Map<string, Blob>;
  answers: Answers = {};
  /** Whether the earlier projects that it lacks stay. */
  adds = false;
  result?: Imported;

  #run = newKey();
  #isOverExample: boolean;
  /** The editor's rows as it left them. */
  #left?: Row[];
  #readings = 0;
  #isApplied = false;

  constructor(editor: Editor, source: Source, encoding?: OpenedFile) {
    this.editor = editor;
    this.earlier = editor.rows;
    this.source = source;
    this.encoding = encoding;
    this.#isOverExample = editor.showsExample;
  }

  /** Once its rows are edited, it is over. */
  get isOpen(): boolean {
    return this.result !== undefined && this.#left === this.editor.edits.projects;
  }

  /** Reads and applies. Gives what to tell the owner, or `undefined` if a later reading, or `isWanted`, has overruled it. */
  async apply(isWanted: () => boolean, onProgress: OnProgress): Promise<string[] | undefined> {
    const reading = ++this.#readings;
    const result = await importSource(this.source, this.answers);
    const waits = !!result.edits && !!result.doubt && !this.answers.isConfirmed;
    if (result.edits?.projects && !waits)
      result.edits.projects = await withPicturesStored(result.edits.projects, this.pictures, onProgress);
    if (reading !== this.#readings || !isWanted()) return undefined;
    const { editor } = this;
    const { notes, isWhole } = result;
    const edits = waits ? undefined : result.edits;
    // The example is not the owner's work, and an export of ours says all there is.
    const startsAnew = !this.adds && (this.#isOverExample || isWhole);
    const merge = edits?.projects && mergeRows(startsAnew ? [] : this.earlier, edits.projects, this.adds);
    if (merge && merge.rows.length > MAX_PROJECTS) {
      this.adds = false;
      return ['They were not added: together they would be more than 2,000 projects.'];
    }
    if (edits)
      editor.edit(
        'import',
        { ...(!isWhole && merge && this.#finishing()), ...edits, ...(merge && { projects: merge.rows }) },
        this.#run,
      );
    else if (this.#isApplied && editor.undoAction === 'import') editor.undo();
    if (merge && startsAnew) editor.field.reset();
    if (merge && editor.field.nodes.length === 0) fill(editor);
    this.result = result;
    this.#isApplied = !!edits;
    this.#left = editor.edits.projects;

    if (waits) return ['Nothing was imported yet: see the question above.', ...notes];
    if (!edits) return ['Nothing was imported.', ...notes];
    const summary = merge ? `Imported ${counted(edits.projects!.length, 'project')}.` : 'Imported the settings.';
    const changes = merge && !startsAnew && this.earlier.length > 0 ? changesIn(merge) : [];
    return [summary, ...changes, ...(this.encoding?.note ? [this.encoding.note] : []), ...notes];
  }

  /** A draft from before palettes has none, and its plain list would get colours that repeat. */
  #finishing(): Edits {
    const { field } = this.editor;
    return studioOf(field) && field.palette === null ? { palette: 'auto' } : {};
  }
}
