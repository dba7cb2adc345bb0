import { MAX_PROJECTS } from '../../config/read-projects.js';
import { studioOf } from '../editable-field.js';
import { hasEdits, type Edits } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { withPicturesStored } from '../editing/embedded-pictures.js';
import { mergeRows, type Merge } from '../editing/merge.js';
import { fill } from '../editing/opening.js';
import type { OnProgress } from '../editing/picture-store.js';
import { newKey, type Row } from '../editing/rows.js';
import { importSource, type Source } from '../import/import.js';
import { counted, listed, type Answers, type Imported } from '../import/imported.js';
import type { OpenedFile } from '../import/open-file.js';
import { isInZip, pictureAt, type Site } from '../import/site-files.js';
import { isOfExample } from './example-left.js';
import { NOT_REPLACED } from './notices.js';

/** A site's list leaves these out where it has none. */
const EMPTY_SITE: Edits = { about: '', links: [], language: '', siteAddress: '', filesAddress: '' };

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
  earlier: Row[] = [];
  source: Source;
  /** For a file whose encoding had to be assumed. */
  encoding?: OpenedFile;
  /** The downloaded site whose list it reads. */
  site?: Site;
  answers: Answers = {};
  /** Whether the earlier projects that it lacks stay. */
  adds = false;
  /** Whether the owner has agreed that it removes projects of which it matches none. */
  mayReplace = false;
  /** How many of the owner's projects it would remove, while it waits for that. */
  threatened = 0;
  result?: Imported;

  #run = newKey();
  /** The edits from before it, and those that it has made over them. */
  #before: Edits = {};
  #made: Edits = {};
  #isOverExample = false;
  /** The editor's rows as it left them. */
  #left?: Row[];
  /** Its own change of the rows must not close it for a moment, which would take the focus from its questions. */
  #isChanging = false;

  constructor(editor: Editor, source: Source, encoding?: OpenedFile) {
    this.editor = editor;
    this.source = source;
    this.encoding = encoding;
  }

  /** Once its rows are edited, it is over. */
  get isOpen(): boolean {
    return this.result !== undefined && (this.#isChanging || this.#left === this.editor.edits.projects);
  }

  /** Reads and applies. Gives what to tell the owner. */
  async apply(onProgress: OnProgress, signal: AbortSignal): Promise<string[]> {
    const { editor, site } = this;
    const result = await importSource(this.source, this.answers);
    const isInDoubt = !!result.edits && !!result.doubt && !this.answers.isConfirmed;
    if (result.edits?.projects && !isInDoubt) {
      const fileAt = site && ((path: string): Blob | undefined => pictureAt(site, path));
      result.edits.projects = await withPicturesStored(result.edits.projects, fileAt, onProgress);
    }
    editor.followOtherTabs();
    signal.throwIfAborted();
    // Only now, since the owner may have gone on working while it was read.
    if (!this.isOpen || !hasEdits(this.#made)) this.#start();
    const { edits, notes, isWhole } = result;
    // The example is not the owner's work, and an export of ours says all there is.
    const startsAnew = !this.adds && (this.#isOverExample || isWhole);
    const merge = edits?.projects && mergeRows(startsAnew ? [] : this.earlier, edits.projects, this.adds);
    if (merge && merge.rows.length > MAX_PROJECTS) {
      this.adds = false;
      return ['They were not added: together they would be more than 2,000 projects.'];
    }
    this.threatened = edits?.projects && !this.adds && !this.mayReplace ? this.#threatenedBy(edits.projects) : 0;
    const waits = isInDoubt || this.threatened > 0;
    if (!(await this.#make(edits && !waits ? this.#editsFrom(result, merge) : {}))) return [NOT_REPLACED];
    this.result = result;
    if (waits) return ['Nothing was imported yet: see the question above.', ...notes];
    if (!edits) return ['Nothing was imported.', ...notes];

    if (merge && startsAnew) editor.field.reset();
    if (merge && editor.field.nodes.length === 0) fill(editor);
    if (site && isInZip(site) && isWhole && !this.adds) editor.saved.noteDownload(editor.edits);
    const summary = merge ? `Imported ${counted(edits.projects!.length, 'project')}.` : 'Imported the settings.';
    const changes = merge && !startsAnew && this.earlier.length > 0 ? changesIn(merge) : [];
    return [summary, ...changes, ...(this.encoding?.note ? [this.encoding.note] : []), ...notes];
  }

  #start(): void {
    const { edits, rows, showsExample } = this.editor;
    [this.#before, this.#made, this.earlier, this.#isOverExample] = [edits, {}, rows, showsExample];
    this.#run = newKey();
  }

  #threatenedBy(projects: Row[]): number {
    const own = this.earlier.filter((row) => !isOfExample(this.editor, row));
    return mergeRows(own, projects, false).matched.length > 0 ? 0 : own.length;
  }

  /** Adding the projects of another portfolio leaves this one its own words and look. */
  #editsFrom({ edits, isWhole }: Imported, merge?: Merge): Edits {
    if (!merge) return edits!;
    if (isWhole) return { ...(!this.adds && { ...(this.site && EMPTY_SITE), ...edits }), projects: merge.rows };
    return { ...this.#finishing(), ...edits, projects: merge.rows };
  }

  /** Puts these edits in the place of those that it has made so far. Tells whether it could. */
  async #make(edits: Edits): Promise<boolean> {
    const [editor, before, made] = [this.editor, this.#before, this.#made];
    const replacing = (present: Edits): Edits => {
      const isOurs = (key: keyof Edits): boolean => key in made && made[key] === present[key];
      const kept = (Object.keys(present) as (keyof Edits)[]).flatMap((key) =>
        !isOurs(key) ? [[key, present[key]]] : key in before ? [[key, before[key]]] : [],
      );
      return { ...Object.fromEntries(kept), ...edits };
    };
    this.#isChanging = true;
    const isDone =
      (!hasEdits(edits) && (!hasEdits(made) || editor.retract(this.#run))) ||
      (await editor.replace('import', replacing, this.#run));
    this.#isChanging = false;
    if (isDone) [this.#made, this.#left] = [edits, editor.edits.projects];
    return isDone;
  }

  /** A draft from before palettes has none, and its plain list would get colours that repeat. */
  #finishing(): Edits {
    const { field } = this.editor;
    return studioOf(field) && (field.palette === null || this.#made.palette === 'auto') ? { palette: 'auto' } : {};
  }
}
