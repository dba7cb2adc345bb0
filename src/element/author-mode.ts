import { toText } from '../config/values.js';
import { loadAuthor, type Author } from './load-author.js';
import type { State } from './state.js';

/** Loads the author panel when it is asked for, and hands it the field. */
export function watchAuthorMode({ element, field, warnForGood }: State): void {
  let isWanted = false;
  let panel: Author | undefined;

  const open = async (): Promise<void> => {
    try {
      panel = await loadAuthor();
      if (isWanted) panel.attach(element);
    } catch (error) {
      warnForGood(
        'author-unavailable',
        `The author panel cannot open: ${toText(error)}. Put its file beside the field's script.`,
      );
      element.requestUpdate();
    }
  };

  element.addController({
    hostUpdated(): void {
      const { author } = field.tuning;
      const { location, readyState } = element.ownerDocument;
      const isAsked = author === 'auto' ? /[?&]edit(=|&|$)/.test(location?.search) : author === 'on';
      // The panel takes what the field holds for the page's own values, so all its tags must have been parsed.
      if (isWanted === (isAsked && element.isConnected && readyState !== 'loading')) return;
      isWanted = !isWanted;
      if (isWanted) void open();
      else panel?.detach(element);
    },
  });
}
