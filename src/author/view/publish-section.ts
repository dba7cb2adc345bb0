import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { toConfig } from '../../config/config.js';
import { studioOf } from '../editable-field.js';
import type { Editor } from '../editing/editor.js';
import { picturesOf } from '../editing/rows.js';
import { embedOf, isFilledByCms, valuedAttributes } from '../export/embed.js';
import { withFilesApart, withPicturesInside } from '../export/files.js';
import { attributeText, hostedHtml, STYLE_SHEET } from '../export/html.js';
import { exportJson } from '../export/json.js';
import { reactSnippet } from '../export/react.js';
import { fetchScripts, SCRIPT_FILES, scriptForSite, scriptUrlOf, type Scripts } from '../export/script.js';
import { DestinationChoice, type Destination } from './destination-choice.js';
import { exampleLeft } from './example-left.js';
import { leftOut } from './left-out.js';
import { download, type Outcome } from './outcome.js';
import { descriptionsTemplate, downloadSite, oneFileWay, ownSiteWay } from './own-site.js';
import { PastedCodeWays } from './pasted-code.js';
import { SiteMeasurer } from './site-measurer.js';
import { button, notice, way } from './way.js';

const POSTER_WIDTH = 2400;

/** WordPress takes no pictures inside its JSON. */
function jsonForWordPress(editor: Editor): string {
  const { addresses } = withFilesApart(embedOf(editor), editor.edits.filesAddress);
  const rows = editor.rows.map((row) => ({ ...row, page: undefined }));
  return exportJson(editor, rows).replace(
    /(data:(image|font)\/|picture:)[^"]+/g,
    (embedded) => addresses.get(embedded) ?? embedded,
  );
}

/** It names its files if all of them have been uploaded, and else holds them. */
function hostedEmbed(editor: Editor): HTMLElement {
  const whole = embedOf(editor);
  const { embed, unplaced } = withFilesApart(whole, editor.edits.filesAddress);
  return unplaced.length > 0 ? whole : embed;
}

async function downloadJson(editor: Editor, outcome: Outcome): Promise<void> {
  if (!(await outcome.afterImports(editor))) return;
  download(
    new Blob([await withPicturesInside(exportJson(editor))], { type: 'application/json' }),
    'resonance-field.json',
  );
}

function attributesToSet({ field, paused }: Editor): [string, string][] {
  const style = field.getAttribute('style');
  const tuning = valuedAttributes({ ...toConfig(field, []), paused });
  return style ? [...tuning, ['style', style]] : tuning;
}

/** Asks where the site is, and shows the way there. */
export class PublishSection {
  #host: ReactiveControllerHost & HTMLElement;
  #outcome: Outcome;
  #pasted: PastedCodeWays;
  #destination: DestinationChoice;
  #measurer: SiteMeasurer;
  /** Fetched ahead, because Safari lets only the click itself write to the clipboard. */
  #script?: Scripts | 'loading' | 'failed';

  constructor(host: ReactiveControllerHost & HTMLElement, outcome: Outcome) {
    this.#host = host;
    this.#outcome = outcome;
    this.#pasted = new PastedCodeWays(host, outcome);
    this.#destination = new DestinationChoice(host);
    this.#measurer = new SiteMeasurer(host);
  }

  /** The button that is always in sight. In the studio it leads to the ways, and a list that a CMS fills must not be pasted over. */
  renderMainButton(editor: Editor, goToWays: () => void): TemplateResult {
    if (studioOf(editor.field)) return html`<button class="primary" @click=${goToWays}>Publish</button>`;
    const copyAttributes = (): Promise<void> =>
      this.#outcome.copy(
        attributesToSet(editor)
          .map((each) => attributeText(...each))
          .join(' '),
        ['Attributes copied.'],
      );
    return isFilledByCms(editor.field)
      ? html`<button class="primary" @click=${copyAttributes}>Copy attributes</button>`
      : html`<button class="primary" @click=${() => this.#copyHtml(editor)}>Copy HTML</button>`;
  }

  /** For when the browser cannot keep the work. A site has room for more pictures than JSON has. */
  saveWork(editor: Editor): Promise<void> {
    const script = this.#script;
    return typeof script === 'object' && (studioOf(editor.field) || picturesOf(editor.rows).length > 0)
      ? downloadSite(editor, this.#outcome, scriptForSite(script, editor.field))
      : downloadJson(editor, this.#outcome);
  }

  render(editor: Editor): TemplateResult {
    const [url, isOfCms] = [scriptUrlOf(editor.field), isFilledByCms(editor.field)];
    if (url && !isOfCms && !this.#script) void this.#loadScript(url);
    const offered = this.#destination.offered(editor, !!url);
    const destination = this.#destination.chosenAmong(offered);
    const omissions = /^(site|grid)$/.test(destination) ? [] : leftOut(editor, destination === 'page');
    const needsBackup = studioOf(editor.field) && destination !== 'site';
    return html`
      ${exampleLeft(editor).map(notice)} ${descriptionsTemplate(editor)}
      ${isOfCms ? this.#renderAttributes(editor) : [this.#destination.render(offered), omissions.map(notice), this.#renderWay(editor, destination, url)]}
      ${way(
        'Keep it',
        `${needsBackup ? 'A backup and JSON' : 'JSON'} can be imported here again. The poster is a picture of the field as it is now.`,
        [
          needsBackup ? button('Download a backup', () => this.saveWork(editor)) : nothing,
          button('Copy JSON', () => this.#outcome.copy(exportJson(editor), ['JSON copied.'], Infinity)),
          button('Download JSON', () => downloadJson(editor, this.#outcome)),
          button('Save poster', () => this.#savePoster(editor)),
        ],
      )}
    `;
  }

  #renderAttributes(editor: Editor): TemplateResult {
    return html`
      <p class="help">
        Your CMS fills this field, so change its projects and words there. Set these attributes on the field’s element, and
        remove its other ones that this panel has a control for:
      </p>
      <dl>${attributesToSet(editor).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
    `;
  }

  #renderWay(editor: Editor, destination: Destination, url?: string): unknown {
    const [outcome, scripts] = [this.#outcome, this.#script];
    if (destination === 'wordpress' || destination === 'upload' || destination === 'react') {
      const files = typeof scripts === 'object' ? this.#pasted.renderFiles(editor, scripts) : nothing;
      return [this.#renderWayWithoutScript(editor, destination, url), files];
    }
    if (scripts === 'failed')
      return notice(
        `The script could not be fetched from ${url}, so it cannot be packed into a page or into code to paste.`,
      );
    if (typeof scripts !== 'object') return nothing;
    const script = scriptForSite(scripts, editor.field);
    if (destination === 'site') return ownSiteWay(editor, outcome, script, this.#host, this.#measurer);
    return destination === 'page'
      ? oneFileWay(editor, outcome, script)
      : this.#pasted.render(editor, scripts, destination);
  }

  #renderWayWithoutScript(editor: Editor, destination: 'wordpress' | 'upload' | 'react', url?: string): TemplateResult {
    const isInStudio = !!studioOf(editor.field);
    const link = (file: string, label = file): TemplateResult =>
      html`<a href=${new URL(file, new URL(url!, location.href)).href} download=${file}>${label}</a>`;
    const copy = (text: string, done: string): Promise<void> =>
      this.#outcome.copy(text, [done, ...leftOut(editor), ...exampleLeft(editor)]);
    if (destination === 'react') {
      return way(
        'React',
        'Install the resonance-field package, and save this as Hero.jsx.',
        button('Copy React', () => copy(reactSnippet(hostedEmbed(editor)), 'React code copied.')),
      );
    }
    if (destination === 'wordpress') {
      return way(
        'WordPress',
        'Install the plugin under Plugins → Add New → Upload. Add a Resonance Field block, and paste the JSON into its sidebar, under “Studio”.',
        [
          link('resonance-field-wordpress.zip', 'Download the plugin'),
          button('Copy for WordPress', () => copy(jsonForWordPress(editor), 'JSON copied.')),
        ],
      );
    }
    return way(
      'A site whose files you can upload',
      `Press “Copy HTML”${isInStudio ? '' : ' below'}, and paste it where your work belongs. On a new site, upload these files beside that page, or put the first one’s address in the script tag.`,
      [
        isInStudio ? button('Copy HTML', () => this.#copyHtml(editor)) : nothing,
        url ? SCRIPT_FILES.map((file) => link(file)) : nothing,
        isInStudio && editor.field.layout !== 'free' ? link(STYLE_SHEET) : nothing,
      ],
    );
  }

  async #loadScript(url: string): Promise<void> {
    this.#script = 'loading';
    try {
      this.#script = await fetchScripts(url);
    } catch {
      this.#script = 'failed';
    }
    this.#host.requestUpdate();
  }

  #copyHtml(editor: Editor): Promise<void> {
    // The studio's own address is of no use to visitors.
    const script = studioOf(editor.field) ? undefined : scriptUrlOf(editor.field);
    const markup = hostedHtml(hostedEmbed(editor), script ?? SCRIPT_FILES[0]);
    return this.#outcome.copy(markup, [
      'HTML copied. Paste it where your work belongs, in place of an earlier one.',
      ...leftOut(editor),
      ...exampleLeft(editor),
    ]);
  }

  async #savePoster({ field }: Editor): Promise<void> {
    try {
      const width = POSTER_WIDTH * Math.min(1, field.clientWidth / field.clientHeight || 1);
      download(await field.toBlob({ width }), 'resonance-field.png');
    } catch (error) {
      this.#outcome.say(`The poster could not be made. ${(error as Error).message}`);
    }
  }
}
