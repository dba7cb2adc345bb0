import type { Author, EditableField } from '../../author/editable-field.js';
import { toText } from '../../config/values.js';
import type { Warn } from '../../config/warning.js';
import { ConnectedController, type Host } from '../../element/core/connected-controller.js';
import { loadAuthor } from './load-author.js';

const EDIT_IN_QUERY = /[?&]edit(=|&|$)/;

/** Loads the author panel when it is asked for, and hands it the field. */
export class AuthorMode extends ConnectedController {
  #host: Host & EditableField;
  #warn: Warn;
  #panel?: Author;
  #isOn = false;

  constructor(host: Host & EditableField, warn: Warn) {
    super(host);
    this.#host = host;
    this.#warn = warn;
  }

  get isOn(): boolean {
    return this.#isOn && this.#panel !== undefined;
  }

  override hostConnected(): void {
    // A router changes the address without loading a page. Only the Navigation API tells of every such change.
    const follow = (): void => this.follow();
    const { navigation } = this.window as { navigation?: unknown };
    this.listen(this.window, 'popstate', follow);
    if (navigation instanceof EventTarget) this.listen(navigation, 'currententrychange', follow);
  }

  follow(): void {
    const isWanted = this.#isWanted();
    if (isWanted === this.#isOn) return;
    this.#isOn = isWanted;
    if (isWanted) void this.#open();
    else this.#panel?.detach(this.#host);
    this.#host.requestUpdate();
  }

  #isWanted(): boolean {
    const { author, isConnected, ownerDocument } = this.#host;
    // The panel takes what the field holds for the page's own values, so all its tags must have been parsed.
    if (!isConnected || ownerDocument.readyState === 'loading') return false;
    return author === 'auto' ? EDIT_IN_QUERY.test(ownerDocument.location?.search) : author === 'on';
  }

  async #open(): Promise<void> {
    try {
      this.#panel = await loadAuthor();
      if (this.#isOn) this.#panel.attach(this.#host);
    } catch (error) {
      const message = `The author panel cannot open: ${toText(error)}. Put its file beside the field's script.`;
      this.#warn('author-unavailable', message);
    }
    this.#host.requestUpdate();
  }
}
