import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { languageOf } from '../editing/language.js';
import { changeItem, itemsOf } from '../editing/page-edits.js';
import { changeProject } from '../editing/project-edits.js';
import { lacksCaption, type Row } from '../editing/rows.js';
import { MEDIUM_WIDTH } from '../editing/stored-picture.js';
import { toSiteAddress } from '../editing/typed-link.js';
import { embedOf } from '../export/embed.js';
import { SINGLE_WIDTH, withPicturesInside, zipOf } from '../export/files.js';
import { gatherPictures, type Gathered } from '../export/gather.js';
import { bytesText, sizeOfSite, sizeText } from '../export/hosts.js';
import { wholePage } from '../export/page.js';
import type { Script } from '../export/script.js';
import { siteFiles } from '../export/site.js';
import { counted, listed } from '../import/imported.js';
import { inputOf } from './control.js';
import { deadLinks } from './dead-links.js';
import { exampleLeft } from './example-left.js';
import { hostList } from './host-list.js';
import { pagesLeftOut } from './left-out.js';
import { stoppedAnimations } from './notices.js';
import { download, type Outcome } from './outcome.js';
import { smallPicture } from './row-picture.js';
import type { SiteMeasurer } from './site-measurer.js';
import { showAsVisitor } from './visitor-view.js';
import { button, notice, way } from './way.js';

const undescribed = (rows: Row[]): Row[] => rows.filter((row) => lacksCaption(row) && !row.alt?.trim());

/** A project with a page has its words from its cover. */
function describe(editor: Editor, row: Row, words: string): void {
  const cover = itemsOf(row).findIndex(({ image }) => image);
  if (row.page) changeItem(editor, row, cover, 'alt', words);
  else changeProject(editor, row, 'alt', words);
}

/** Asks for words for each picture that has no caption. */
export function descriptionsTemplate(editor: Editor): TemplateResult | typeof nothing {
  const [bare, count] = [editor.rows.filter(lacksCaption), undescribed(editor.rows).length];
  const line = (row: Row, i: number): TemplateResult => html`
    <label class="line describe">
      ${smallPicture(row)}
      <input type="text" dir="auto" aria-label="What picture ${i + 1} shows" placeholder="What it shows" .value=${live(row.alt ?? '')} @input=${(event: Event) => describe(editor, row, inputOf(event).value)} />
    </label>
  `;
  if (bare.length === 0) return nothing;
  return html`
    <details class="way" open>
      <summary><b>Words for those who cannot see</b> ${count > 0 ? `(${count} missing)` : ''}</summary>
      <p class="help">These pictures have no caption. Say in a few words what each shows, for screen readers, search engines and the large view.</p>
      <div class="descriptions">${repeat(bare, (row) => row.key, line)}</div>
    </details>
  `;
}

function remarksOn(editor: Editor, { rows, missing, remote, stopped }: Gathered): string[] {
  const count = undescribed(rows).length;
  return [
    missing.length > 0 && `It lacks the pictures of ${listed(missing)}, which were not found or cannot be read.`,
    remote.length > 0 &&
      `The pictures of ${listed(remote)} lie on other sites, and show only with a network. Drop their files to carry them along.`,
    stopped.length > 0 && stoppedAnimations(stopped),
    count > 0 && `Screen readers will say “Untitled” for ${counted(count, 'picture')}. Describe them under Publish.`,
    ...exampleLeft(editor),
  ].filter((remark) => remark !== false);
}

export async function downloadSite(editor: Editor, outcome: Outcome, script: Script): Promise<void> {
  if (!(await outcome.afterImports(editor))) return;
  try {
    const { edits } = editor;
    const [gathered, files] = await outcome.showProgress('Making the site', async (onProgress) => {
      const result = await gatherPictures(editor, onProgress);
      const made = await siteFiles(editor, result.rows, script);
      download(await zipOf(made, onProgress), 'site.zip');
      return [result, made] as const;
    });
    if (gathered.missing.length === 0) editor.saved.noteDownload(edits);
    outcome.say(
      `The site is downloaded. It is ${sizeText(sizeOfSite(files))}. Keep the zip: it imports here again.`,
      ...remarksOn(editor, gathered),
      ...deadLinks(editor, new Set(files.keys())),
    );
  } catch (error) {
    outcome.say(`The site could not be made. ${(error as Error).message}`);
  }
}

const makePage = (
  editor: Editor,
  outcome: Outcome,
  script: Script,
  widest: number,
): Promise<Gathered & { page: string }> =>
  outcome.showProgress('Making the page', async (onProgress) => {
    const { field, config, edits } = editor;
    const gathered = await gatherPictures(editor, onProgress);
    const about = { ...edits, language: languageOf(editor) };
    const page = wholePage(embedOf({ field, config, rows: gathered.rows }), about, script.text);
    return { ...gathered, page: await withPicturesInside(page, widest) };
  });

export function oneFileWay(editor: Editor, outcome: Outcome, script: Script): TemplateResult {
  const savePage = async (): Promise<void> => {
    if (!(await outcome.afterImports(editor))) return;
    const made = await makePage(editor, outcome, script, SINGLE_WIDTH);
    const page = new Blob([made.page], { type: 'text/html' });
    download(page, 'index.html');
    outcome.say(
      `The page is downloaded. It is ${bytesText(page.size)}.`,
      ...pagesLeftOut(editor),
      ...remarksOn(editor, made),
    );
  };
  return way(
    'One file',
    'The page with smaller pictures inside it, to open or to send.',
    button('Download page', savePage),
    deadLinks(editor).map(notice),
  );
}

export function ownSiteWay(
  editor: Editor,
  outcome: Outcome,
  script: Script,
  panel: HTMLElement,
  measurer: SiteMeasurer,
): TemplateResult {
  const visit = async (): Promise<void> =>
    showAsVisitor(
      panel,
      editor.rows.some(({ page }) => page) ? editor : (await makePage(editor, outcome, script, MEDIUM_WIDTH)).page,
    );
  const { siteAddress = '' } = editor.edits;
  const setAddress = (event: Event): void =>
    editor.edit('change the site’s address', { siteAddress: inputOf(event).value }, 'siteAddress');
  const site = measurer.measure(editor, script);
  return html`
    <section class="way" ${ref(measurer.watch)}>
      <h4>A site of its own</h4>
      <p class="help">One zip with your page and pictures. Unpack it and open index.html, or give it to any host.</p>
      <div class="buttons">
        <button class="primary" @click=${() => downloadSite(editor, outcome, script)}>Download site</button>
        ${studioOf(editor.field) ? button('See it as a visitor', visit) : nothing}
      </div>
      ${deadLinks(editor, typeof site === 'object' ? site.paths : undefined).map(notice)} ${hostList(site)}
      <label class="stack">
        Its address, once you know it
        <input id="siteAddress" type="text" inputmode="url" placeholder="https://…" aria-describedby="address-hint" .value=${live(siteAddress)} @input=${setAddress} />
        <small id="address-hint">Social sites need it to show a picture with a link. Type it, and download again.</small>
      </label>
      ${siteAddress.trim() && !toSiteAddress(siteAddress) ? notice('This is no address yet. Type one such as example.org.') : nothing}
    </section>
  `;
}
