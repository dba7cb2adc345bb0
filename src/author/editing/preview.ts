import { CONFIG_KEYS, type ConfigKey } from '../../config/config.js';
import type { ProjectInput, ProjectsInput } from '../../config/project.js';
import { attributeName, TUNING } from '../../config/tuning.js';
import { studioOf, type EditableField } from '../editable-field.js';
import { ABOUT_CSS, aboutElement } from './about.js';
import type { Edits } from './drafts.js';
import { HERO_KEYS, pageStyleOf, writeHero } from './hero.js';
import { directionOf, languageOf } from './language.js';
import { valuesOf, withKeys, type Row } from './rows.js';
import { TagPreview } from './tag-preview.js';

/** An export leaves out the default `max-nodes`, and a field without that attribute fills less. */
const asExported = (key: ConfigKey, value: unknown): unknown =>
  key === 'maxNodes' && value === TUNING.maxNodes.default ? null : value;

/** Shows edits on the live field, and gives it the page's own values back when they are taken away. */
export class Preview {
  #field: EditableField;
  #pageRows: (isCovered: boolean) => Row[];
  #shown: Edits = {};
  /** As text, so that even a value with a warning comes back as it was. */
  #ownAttributes = new Map<ConfigKey, string | null>();
  #ownProjects: ProjectsInput;
  #restoreHero?: () => void;
  #layout: string;
  #tags: TagPreview;
  #about?: HTMLElement;
  /** One object for each row. The field keeps a node with the object that its project came from. */
  #objects = new Map<string | undefined, Row>();

  /** `pageRows` gives the rows of the page's own list, which an edited one may cover. */
  constructor(field: EditableField, pageRows: (isCovered: boolean) => Row[]) {
    this.#field = field;
    this.#pageRows = pageRows;
    this.#layout = field.layout;
    this.#tags = new TagPreview(field);
  }

  get shownRows(): Row[] | undefined {
    return this.#shown.projects;
  }

  show(edits: Edits): void {
    const before = this.#shown;
    this.#shown = edits;
    for (const key of CONFIG_KEYS.filter((each) => edits[each] !== before[each])) {
      if (!(key in before)) this.#ownAttributes.set(key, this.#field.getAttribute(attributeName(key)));
      Reflect.set(this.#field, key, key in edits ? asExported(key, edits[key]) : this.#ownAttributes.get(key));
    }
    const isNewLayout = this.#layout !== this.#field.layout;
    this.#layout = this.#field.layout;
    if (isNewLayout || HERO_KEYS.some((key) => edits[key] !== before[key])) {
      this.#restoreHero?.();
      this.#restoreHero = writeHero(this.#field, edits);
    }
    if (studioOf(this.#field)) this.#showAbout(edits);
    if (edits.projects !== before.projects || (isNewLayout && edits.projects))
      this.#showProjects(edits.projects, !before.projects);
  }

  #showProjects(rows: Row[] | undefined, coversOwn: boolean): void {
    const isGallery = this.#layout === 'gallery';
    if (coversOwn) {
      this.#ownProjects = this.#field.projects;
      const own = this.#pageRows(false);
      // First unchanged, so that the field learns which object each of its nodes belongs to.
      if (!isGallery) this.#showRows(own);
    }
    if (!isGallery) this.#showRows(rows ?? this.#pageRows(true));
    this.#tags.show(isGallery ? rows : undefined);
    if (isGallery || !rows) this.#field.projects = rows ? null : this.#ownProjects;
  }

  #showAbout(edits: Edits): void {
    // On the frame, since an export copies the field's own attributes.
    const [frame, lang] = [this.#field.parentElement!, languageOf({ field: this.#field, edits })];
    if (frame.lang !== lang) Object.assign(frame, { lang, dir: directionOf(lang) });
    this.#about?.remove();
    this.#about = aboutElement(document, edits);
    if (!this.#about) return;
    this.#about.style.cssText = pageStyleOf(this.#field);
    this.#about.append(Object.assign(document.createElement('style'), { textContent: ABOUT_CSS }));
    this.#field.after(this.#about);
  }

  #showRows(rows: Row[]): void {
    const objects = withKeys(rows).map((row): [string | undefined, Row] => {
      const object = this.#objects.get(row.key) ?? {};
      for (const name of Object.keys(object)) delete object[name as keyof Row];
      return [row.key, Object.assign(object, valuesOf(row))];
    });
    this.#objects = new Map(objects);
    this.#field.projects = objects.map(([, object]) => object as ProjectInput);
    // Reading makes the field take in the list at once.
    void this.#field.nodes;
  }
}
