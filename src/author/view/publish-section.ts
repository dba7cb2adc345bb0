import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Editor } from '../editing/editor.js';
import { embedOf, isFilledByCms, valuedAttributes } from '../export/embed.js';
import { attributeText, hostedHtml, wholePage } from '../export/html.js';
import { exportJson } from '../export/json.js';
import { framed, pack, pasteablePieces, WEBFLOW_LIMIT } from '../export/pasteable.js';
import { reactSnippet } from '../export/react.js';
import { fetchScript, SCRIPT_FILES, scriptUrlOf, studioOf } from '../export/script.js';
import { download, type Outcome } from './outcome.js';
import { showAsVisitor } from './visitor-view.js';

const POSTER_WIDTH = 2400;

const way = (title: string, steps: unknown, buttons: unknown): TemplateResult => html`
  <section class="way">
    <h4>${title}</h4>
    <p class="help">${steps}</p>
    <div class="buttons">${buttons}</div>
  </section>
`;

const button = (label: string, action: () => unknown): TemplateResult =>
  html`<button @click=${action}>${label}</button>`;

function attributesToSet({ config, field }: Editor): [string, string][] {
  const style = field.getAttribute('style');
  const tuning = valuedAttributes(config);
  return style ? [...tuning, ['style', style]] : tuning;
}

/** Each way to publish, with its steps. */
export class PublishSection {
  #host: ReactiveControllerHost & HTMLElement;
  #outcome: Outcome;
  /** Fetched ahead, because Safari lets only the click itself write to the clipboard. */
  #script?: { text: string; packed: string } | 'loading' | 'failed';

  constructor(host: ReactiveControllerHost & HTMLElement, outcome: Outcome) {
    this.#host = host;
    this.#outcome = outcome;
  }

  /** The button that is always in sight. A list that a CMS fills must not be pasted over. */
  renderMainButton(editor: Editor): TemplateResult {
    const copyAttributes = (): Promise<void> =>
      this.#outcome.copy(
        attributesToSet(editor)
          .map((each) => attributeText(...each))
          .join(' '),
        'Attributes copied.',
      );
    return isFilledByCms(editor.field)
      ? html`<button class="primary" @click=${copyAttributes}>Copy attributes</button>`
      : html`<button class="primary" @click=${() => this.#copyHtml(editor)}>Copy HTML</button>`;
  }

  render(editor: Editor): TemplateResult {
    const saveJson = (): void =>
      download(new Blob([exportJson(editor)], { type: 'application/json' }), 'resonance-field.json');
    return html`
      ${isFilledByCms(editor.field) ? this.#renderAttributes(editor) : this.#renderWays(editor)}
      ${way('Keep it', 'JSON can be imported here again. The poster is a picture of the field as it is now.', [
        button('Copy JSON', () => this.#outcome.copy(exportJson(editor), 'JSON copied.')),
        button('Download JSON', saveJson),
        button('Save poster', () => this.#savePoster(editor)),
      ])}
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

  #renderWays(editor: Editor): unknown[] {
    const url = scriptUrlOf(editor.field);
    const beside = (file: string): string => new URL(file, new URL(url!, location.href)).href;
    const link = (file: string, label = file): TemplateResult =>
      html`<a href=${beside(file)} download=${file}>${label}</a>`;
    const copyReact = (): Promise<void> => this.#outcome.copy(reactSnippet(embedOf(editor)), 'React code copied.');
    const wordPress = (): TemplateResult =>
      way(
        'WordPress',
        'Install the plugin under Plugins → Add New → Upload. Add a Resonance Field block, and paste the JSON into its sidebar, under “Studio”.',
        [
          link('resonance-field-wordpress.zip', 'Download the plugin'),
          button('Copy for WordPress', () => this.#outcome.copy(exportJson(editor), 'JSON copied.')),
        ],
      );
    return [
      url ? this.#renderWithScript(editor, url) : nothing,
      studioOf(editor.field) ? wordPress() : nothing,
      way(
        'A site whose files you can upload',
        'Press “Copy HTML” below, and paste it where the hero belongs. On a new site, upload these two files side by side, and put the first one’s address in the script tag.',
        url ? SCRIPT_FILES.map((file) => link(file)) : nothing,
      ),
      way('React', 'Install the resonance-field package, and save this as Hero.jsx.', button('Copy React', copyReact)),
    ];
  }

  #renderWithScript(editor: Editor, url: string): unknown {
    if (!this.#script) void this.#loadScript(url);
    const script = this.#script;
    if (script === 'failed')
      return html`<p class="notice">The script could not be fetched from ${url}, so it cannot be packed into a page or into code to paste.</p>`;
    if (typeof script !== 'object') return nothing;

    const page = (): string => wholePage(embedOf(editor), script.text);
    const copyWhole = (embed: HTMLElement): Promise<void> =>
      this.#outcome.copy(pasteablePieces(embed, script.packed)![0], 'Code copied.');
    const pieces = (): string[] | undefined => pasteablePieces(embedOf(editor), script.packed, WEBFLOW_LIMIT);
    const pieceButtons = pieces()?.map((_piece, i, { length }) => {
      const name = `piece ${i + 1} of ${length}`;
      return button(`Copy ${name}`, () => this.#outcome.copy(pieces()![i], `Copied ${name}.`));
    });
    return [
      way('A page of its own', 'One file that works alone and offline. Open it, send it, or upload it to any host.', [
        button('Download page', () => download(new Blob([page()], { type: 'text/html' }), 'index.html')),
        studioOf(editor.field) ? button('See it as a visitor', () => showAsVisitor(this.#host, page())) : nothing,
      ]),
      way(
        'Webflow',
        pieceButtons
          ? 'Add one Code Embed for each piece, the first where the hero belongs. Paste, and publish. After a change, paste all pieces again.'
          : 'These projects are too many for one Code Embed. Fill the field from a Collection instead.',
        pieceButtons,
      ),
      way(
        'Squarespace, Ghost, Shopify',
        'Add a Code, HTML or Custom Liquid block, and paste. Your plan must allow scripts.',
        button('Copy code', () => copyWhole(embedOf(editor))),
      ),
      way(
        'Wix, Framer',
        'Add an HTML embed, paste, and drag it to the size you want. These show it in a frame, so give your links in full, with https://.',
        button('Copy code for a frame', () => copyWhole(framed(embedOf(editor)))),
      ),
    ];
  }

  async #loadScript(url: string): Promise<void> {
    this.#script = 'loading';
    try {
      const text = await fetchScript(url);
      this.#script = { text, packed: await pack(text) };
    } catch {
      this.#script = 'failed';
    }
    this.#host.requestUpdate();
  }

  #copyHtml(editor: Editor): Promise<void> {
    const markup = hostedHtml(embedOf(editor), scriptUrlOf(editor.field) ?? SCRIPT_FILES[0]);
    return this.#outcome.copy(markup, 'HTML copied. Paste it where the hero belongs, in place of an earlier one.');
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
