import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toConfig } from '../../config/config.js';
import { defaultsUnder } from '../../config/presets.js';
import type { Edits } from '../editing/drafts.js';
import type { Editor } from '../editing/editor.js';
import { embedOf, valuedAttributes } from '../export/embed.js';
import { withFilesApart, zipOf } from '../export/files.js';
import { attributeText } from '../export/html.js';
import { planPasting, type Builder, type Plan } from '../export/plan.js';
import type { Scripts } from '../export/script.js';
import { counted, listed } from '../import/imported.js';
import { inputOf } from './control.js';
import { deadLinks } from './dead-links.js';
import { exampleLeft } from './example-left.js';
import { leftOut } from './left-out.js';
import { download, type Outcome } from './outcome.js';
import { button, notice, way } from './way.js';

/** Milliseconds without an edit, after which the pieces are counted again. */
const PAUSE = 600;

const NO_ROOM =
  'This code has no room for the pictures or the font from your disk. Give their addresses under “Your files” first.';
const AFTER_A_CHANGE =
  'After a change, paste only piece 1 again, and piece 3 if one has appeared. After a change of layout, style or viewer, paste them all.';

const UNDER_A_ROUTER = html`<p class="help aside">
  Pasted code does not start on a page that a router such as Swup or Barba brings in without running its scripts. There, put the
  script file on every page, and choose “On a server where I upload files”.
</p>`;

type PastingDestination = Exclude<Builder, 'script'> | 'grid';

/** The ways to publish that paste the script along with the hero. */
export class PastedCodeWays {
  #host: ReactiveControllerHost;
  #outcome: Outcome;
  #plan?: Plan & { editor: Editor; edits: Edits };
  #waiting?: { edits: Edits; timer: ReturnType<typeof setTimeout> };

  constructor(host: ReactiveControllerHost, outcome: Outcome) {
    this.#host = host;
    this.#outcome = outcome;
  }

  render(editor: Editor, scripts: Scripts, destination: PastingDestination): unknown[] {
    const plan = this.#shownPlan(editor, scripts);
    const copy =
      (builder: Builder, index = 0, what = 'the code') =>
      (): Promise<void> | void => {
        const { pieces, lacksAddresses } = this.#planNow(editor, scripts).codes[builder];
        if (!pieces?.[index]) return this.#outcome.say('The pieces have changed. Look at the buttons again.');
        const remarks = builder === 'script' ? [] : [...leftOut(editor), ...exampleLeft(editor)];
        return this.#outcome.copy(pieces[index], [`Copied ${what}.`, ...(lacksAddresses ? [NO_ROOM] : []), ...remarks]);
      };
    const pieceButtons = (builder: Builder, kind = ''): unknown =>
      plan.codes[builder].pieces
        ?.map((_piece, i, { length }) => `${kind}piece ${i + 1} of ${length}`)
        .map((name, i) => button(`Copy ${name}`, copy(builder, i, name)));
    const noticesOf = (
      builder: Builder,
      instead = 'Choose “I have none yet” above, and download the site instead.',
    ): unknown => {
      const { pieces, lacksAddresses } = plan.codes[builder];
      if (!pieces) return notice(`These projects are too many for one block. ${instead}`);
      return lacksAddresses ? notice(NO_ROOM) : nothing;
    };
    const ways: Record<PastingDestination, () => TemplateResult> = {
      webflow: () =>
        way(
          'Webflow',
          `Add one Code Embed for each piece, the first where your work belongs. Paste, and publish. It needs a paid plan. ${AFTER_A_CHANGE}`,
          pieceButtons('webflow'),
          noticesOf('webflow', 'Fill the field from a Collection instead.'),
        ),
      shopify: () =>
        way(
          'Shopify',
          `In the theme editor, add one Custom Liquid section for each piece, the first where your work belongs. Give the others no padding. ${AFTER_A_CHANGE}`,
          pieceButtons('shopify', 'Shopify '),
          noticesOf(
            'shopify',
            'Upload the script to your theme, and choose “On a server where I upload files” instead.',
          ),
        ),
      squarespace: () =>
        way(
          'Squarespace',
          'Add a Code block, and paste. Your plan must allow scripts.',
          button('Copy code', copy('squarespace')),
          noticesOf('squarespace'),
        ),
      ghost: () =>
        way('Ghost', 'Add an HTML card, and paste.', button('Copy code for Ghost', copy('ghost')), noticesOf('ghost')),
      frame: () =>
        way(
          'Wix, Framer',
          'Add an HTML embed, paste, and drag it to the size you want. These show it in a frame, so give your links in full, with https://.',
          button('Copy code for a frame', copy('frame')),
          [noticesOf('frame'), deadLinks(editor).map(notice)],
        ),
      grid: () => this.#renderAroundGrid(editor, pieceButtons('script', 'script ')),
    };
    return [
      destination === 'grid' ? nothing : this.#renderFiles(editor, plan),
      ways[destination](),
      destination === 'frame' ? nothing : UNDER_A_ROUTER,
    ];
  }

  /** For the ways that paste no script, and name uploaded files too. */
  renderFiles(editor: Editor, scripts: Scripts): unknown {
    return this.#renderFiles(editor, this.#shownPlan(editor, scripts));
  }

  #renderAroundGrid({ field, paused }: Editor, pieceButtons: unknown): TemplateResult {
    // A free field's look is too loud to go around someone's grid.
    const look =
      field.layout === 'free'
        ? { ...defaultsUnder('gallery'), preset: 'gallery' as const, look: 'rings' as const }
        : field;
    const attributes = valuedAttributes({ ...toConfig(look, []), paused, layout: 'page' });
    // Without a box of its own, the field takes nothing's place in a flex or grid parent.
    attributes.push(['style', 'display: contents']);
    const tags = `<resonance-field ${attributes.map((each) => attributeText(...each)).join(' ')}>\n\n</resonance-field>`;
    return way(
      'Your pictures are in your builder already',
      'Keep your grid, and put waves around it. In Webflow, add a Custom Element with the tag resonance-field and these attributes, and drag your grid or Collection List into it. In a theme’s template, put your grid between the two tags. Then paste each script piece into an embed of its own.',
      [button('Copy the two tags', () => this.#outcome.copy(tags, ['Copied the tags.'])), pieceButtons],
      html`<dl>${attributes.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`,
    );
  }

  #renderFiles(editor: Editor, { fileCount, unplaced }: Plan): TemplateResult | typeof nothing {
    if (fileCount === 0) return nothing;
    const { filesAddress = '' } = editor.edits;
    const save = async (): Promise<void> =>
      download(await zipOf(withFilesApart(embedOf(editor)).files), 'hero-files.zip');
    const setAddress = (event: Event): void =>
      editor.edit('change the files’ address', { filesAddress: inputOf(event).value }, 'filesAddress');
    const state =
      unplaced.length > 0
        ? `No address yet for ${listed(unplaced)}.`
        : `The code now names your ${counted(fileCount, 'file')}.`;
    return way(
      'Your files',
      'Most builders’ code has no room for them. Download and unpack them, and upload them to your builder.',
      button('Download the files', save),
      html`<label class="stack">
        Paste their addresses here in any order, or their folder’s
        <textarea id="filesAddress" rows="3" spellcheck="false" placeholder="https://…" .value=${live(filesAddress)} @input=${setAddress}></textarea>
      </label>
      <p class="help" role="status">${filesAddress.trim() ? state : nothing}</p>`,
    );
  }

  #planNow(editor: Editor, scripts: Scripts): Plan {
    this.#plan = { editor, edits: editor.edits, ...planPasting(editor, scripts) };
    return this.#plan;
  }

  /** Building the code takes long with many projects, so while the owner types, the last one is shown. */
  #shownPlan(editor: Editor, scripts: Scripts): Plan {
    const { edits } = editor;
    if (this.#plan?.editor !== editor) return this.#planNow(editor, scripts);
    if (this.#plan.edits !== edits && this.#waiting?.edits !== edits) {
      clearTimeout(this.#waiting?.timer);
      const timer = setTimeout(() => {
        this.#waiting = undefined;
        this.#planNow(editor, scripts);
        this.#host.requestUpdate();
      }, PAUSE);
      this.#waiting = { edits, timer };
    }
    return this.#plan;
  }
}
