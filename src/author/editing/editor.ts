import type { Config } from '../../config/config.js';
import { sameData } from '../../config/values.js';
import { studioOf, type EditableField } from '../editable-field.js';
import { DRAFT_VERSION, hasEdits, isSamePage, withItsPage, type Draft, type Edits } from './drafts.js';
import { hasUnsettledPicture, withPicturesStored } from './embedded-pictures.js';
import { fingerprintOfEdits } from './fingerprint.js';
import { readHero } from './hero.js';
import { History, type Action } from './history.js';
import { PageRows } from './page-rows.js';
import { PictureLoader } from './picture-loader.js';
import { Preview } from './preview.js';
import { RowColors } from './row-colors.js';
import { picturesOf, withKeys, type Row } from './rows.js';
import { RunningImports } from './running-imports.js';
import { SavedWork } from './saved-work.js';
import type { Version } from './version-store.js';

/** Beyond these, showing the list and saving the draft wait for a pause in the typing. */
const LONG_LIST = 100;
const LARGE_DRAFT = 50_000;
/** Milliseconds. */
const PAUSE = 400;

export interface EditorListener {
  /** The work has changed. */
  edited(): void;
  /** Only what there is to say about it has. */
  changed(): void;
  /** The work was not replaced, since it could not be stored as a version. */
  refused(): void;
}

/** The editing of one field. Whatever replaces its work as a whole stores that as a version first. */
export class Editor {
  readonly field: EditableField;
  readonly saved: SavedWork;
  readonly imports: RunningImports;
  /** The page's own values. */
  readonly published: Draft['published'];
  edits: Edits = {};
  /** The page's own values differ from those that the draft was made on. */
  pageHasChanged = false;

  #listener: EditorListener;
  #pageRows: PageRows;
  #preview: Preview;
  #history = new History<Edits>();
  #timer?: ReturnType<typeof setTimeout>;
  #pictures = new PictureLoader(() => this.#showLoadedPictures());
  #colors = new RowColors();

  constructor(field: EditableField, key: string, listener: EditorListener) {
    this.field = field;
    this.#listener = listener;
    this.#pageRows = new PageRows(field);
    this.#preview = new Preview(field, (isCovered) => this.#pageRows.read(isCovered));
    this.published = this.#snapshot();
    this.imports = new RunningImports(listener.changed);
    this.saved = new SavedWork(key, {
      draft: () => ({ version: DRAFT_VERSION, published: this.published, edits: this.edits }),
      catchUp: () => this.followOtherTabs(),
      changed: () => this.#showLoadedPictures(),
    });
    const draft = this.saved.open();
    if (!draft || !hasEdits(draft.edits)) return;
    this.#show(this.#editsOf(draft));
    this.pageHasChanged = !studioOf(field) && !isSamePage(draft.published, this.published);
    // The owner has published this very draft, so it has done its work.
    if (this.pageHasChanged && sameData(this.#snapshot(), this.published) && this.saved.keepVersion()) this.#commit({});
  }

  get hasDraft(): boolean {
    return hasEdits(this.edits);
  }

  /** The field's own Pause button changes `paused` too, and that is no edit. */
  get paused(): boolean {
    return this.edits.paused ?? this.published.paused;
  }

  /** What visitors would get. It copies all projects, so it is not for every key that is typed. */
  get config(): Config {
    this.flush();
    return { ...this.field.getConfig(), paused: this.paused };
  }

  get rows(): Row[] {
    return this.edits.projects ? withKeys(this.edits.projects) : this.#pageRows.read(false);
  }

  /** Whether the projects are still those of the studio's example. */
  get showsExample(): boolean {
    return studioOf(this.field) !== null && !this.edits.projects;
  }

  /** Whether some of the work is still on its way into the storage. */
  get isSaving(): boolean {
    return this.#timer !== undefined || this.saved.pictureState === 'saving';
  }

  get undoAction(): string | undefined {
    return this.#history.undoAction?.name;
  }

  get redoAction(): string | undefined {
    return this.#history.redoAction?.name;
  }

  /** The colour that a row has on the field, which a palette gives by its place among the others. */
  colorOf(row: Row): string | undefined {
    return this.#colors.colorOf(row, this.#preview.shownRows ?? this.rows, this.field.palette);
  }

  /** Changes some values as one step that can be undone. Steps of the same `run`, such as typing or sliding, count as one. */
  edit(name: string, edits: Edits, run?: string): void {
    this.#change({ name, run }, edits);
  }

  /** The same for what an import adds. Undoing that takes much away at once. */
  add(name: string, edits: Edits, run: string): void {
    this.#change({ name, run, isWholesale: true }, edits);
  }

  /**
   * Stores the work as a version, and puts in its place what `replacing` makes of it. Tells whether it could. The later
   * steps of a `run` correct the first, so they replace nothing of the owner's.
   */
  replace(name: string, replacing: (present: Edits) => Edits, run?: string): Promise<boolean> {
    return this.#onceKept(() => {
      const edits = replacing(this.edits);
      const isSame = fingerprintOfEdits(edits) === fingerprintOfEdits(this.edits);
      const act = (): void => {
        if (!isSame) this.#history.record({ name, run, isWholesale: true }, this.edits);
        this.#commit(edits);
      };
      return { act, needsVersion: !isSame && !this.#history.continues(run) };
    });
  }

  /** Takes back the last step, if it is of this run. Tells whether it was. */
  retract(run: string): boolean {
    if (!this.#history.continues(run)) return false;
    this.#commit(this.#history.retract()!);
    return true;
  }

  async startOver(): Promise<boolean> {
    this.imports.stop();
    return (
      !this.hasDraft || this.replace(studioOf(this.field) ? 'start over' : 'restore the page’s values', () => ({}))
    );
  }

  bringBack({ draft }: Version): Promise<boolean> {
    this.imports.stop();
    return this.replace('bring back a version', () => this.#editsOf(draft));
  }

  undo(): Promise<boolean> {
    return this.#travel('undo');
  }

  redo(): Promise<boolean> {
    return this.#travel('redo');
  }

  /** Takes over what another tab has saved. Tells whether that has changed the work. */
  followOtherTabs(): boolean {
    const draft = this.#timer === undefined ? this.saved.takeOver() : undefined;
    const edits = draft && this.#editsOf(draft);
    if (!edits || sameData(edits, this.edits)) return false;
    if (!hasEdits(edits)) this.imports.stop();
    this.#history.record({ name: 'the changes from another tab', run: 'other tab', isWholesale: true }, this.edits);
    this.#show(edits);
    this.#listener.edited();
    return true;
  }

  /** Saves over a stored draft that cannot be read. */
  overwrite(): void {
    this.saved.save(true);
    this.#listener.edited();
  }

  /** Shows and saves what waits for a pause. */
  flush(): void {
    if (this.#timer === undefined) return;
    this.#apply(this.edits, false);
    this.#listener.changed();
  }

  /** Saves what it can, and tells whether closing the tab would lose work all the same. */
  wouldLoseWork(): boolean {
    this.flush();
    this.followOtherTabs();
    return this.imports.isRunning || this.saved.isUnsafe;
  }

  /** Shows what is published again. The draft stays stored. */
  close(): void {
    this.imports.stop();
    this.flush();
    this.saved.close();
    this.#show({});
    this.#pageRows.close();
  }

  #snapshot(): Draft['published'] {
    return { ...this.field.getConfig(), hero: readHero(this.field) };
  }

  /** An owner's page shows through a draft. The studio's example must not, since it changes from release to release. */
  #editsOf(draft: Draft): Edits {
    const isOverOtherExample =
      studioOf(this.field) && hasEdits(draft.edits) && !isSamePage(draft.published, this.published);
    if (!isOverOtherExample) return draft.edits;
    const edits = withItsPage(draft);
    this.saved.noteSameWork(draft.edits, edits);
    return edits;
  }

  #change(action: Action, edits: Edits): void {
    // A list that was made from this tab's old one is about to take the place of the other tab's.
    if (this.followOtherTabs() && edits.projects) this.saved.keepVersion();
    this.#history.record(action, this.edits);
    this.#commit({ ...this.edits, ...edits }, action.run !== undefined);
  }

  #travel(way: 'undo' | 'redo'): Promise<boolean> {
    return this.#onceKept(() => {
      const needsVersion = !!this.#history[`${way}Action`]?.isWholesale;
      if (needsVersion) this.imports.stop();
      const act = (): void => {
        const edits = this.#history[way](this.edits);
        if (edits) this.#commit(edits);
      };
      return { act, needsVersion };
    });
  }

  /** It acts at once, unless local storage is full. Then it waits for the database, and plans again if the work has changed meanwhile. */
  async #onceKept(plan: () => { act(): void; needsVersion: boolean }): Promise<boolean> {
    for (let kept: Edits | undefined; ;) {
      this.flush();
      this.followOtherTabs();
      const { act, needsVersion } = plan();
      if (!needsVersion || kept === this.edits || this.saved.keepVersion()) {
        act();
        return true;
      }
      kept = this.edits;
      if (!(await this.saved.untilVersionIsKept())) {
        this.#listener.refused();
        return false;
      }
    }
  }

  /** Moves the pictures that rows hold as text into the picture store. The draft is written only once they are safe there. */
  async #storeEmbeddedPictures(rows: Row[]): Promise<void> {
    const stored = await withPicturesStored(rows);
    const images = new Map(rows.map(({ image }, i) => [image, stored[i].image]));
    const withStored = (row: Row): Row =>
      (images.get(row.image) ?? row.image) === row.image ? row : { ...row, image: images.get(row.image) };
    this.followOtherTabs();
    const projects = this.edits.projects?.map(withStored);
    if (!projects?.some((row, i) => row !== this.edits.projects![i])) return;
    this.#apply({ ...this.edits, projects }, false);
    this.#listener.changed();
  }

  #showLoadedPictures(): void {
    const { projects } = this.edits;
    if (projects && this.#pictures.hasArrivals) this.#show({ ...this.edits, projects: [...projects] });
    this.#listener.changed();
  }

  #show(edits: Edits, keepsList = false): void {
    const { projects = [] } = edits;
    const isNewList = edits.projects !== this.edits.projects;
    this.#preview.show(keepsList ? { ...edits, projects: this.#preview.shownRows } : edits);
    this.edits = edits;
    if (!isNewList) return;
    this.#pictures.load(picturesOf(projects));
    // The page's own stay as the page has them.
    const isOfPage = (row: Row): boolean => this.published.projects.some(({ image }) => image === row.image);
    const embedded = projects.filter((row) => hasUnsettledPicture(row) && !isOfPage(row));
    if (embedded.length > 0) void this.#storeEmbeddedPictures(embedded);
  }

  #apply(edits: Edits, mayWait: boolean): void {
    const isLong = (edits.projects ?? this.rows).length > LONG_LIST;
    const waits = mayWait && (isLong || this.saved.size > LARGE_DRAFT);
    clearTimeout(this.#timer);
    this.#timer = waits ? setTimeout(() => this.flush(), PAUSE) : undefined;
    this.#show(edits, waits && isLong);
    if (!this.hasDraft) this.pageHasChanged = false;
    if (!waits) this.saved.save();
  }

  #commit(edits: Edits, mayWait = false): void {
    this.#apply(edits, mayWait);
    this.#listener.edited();
  }
}
