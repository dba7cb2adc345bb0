import type { Host } from '../core/connected-controller.js';

export interface Announcement {
  words: string;
  lang: string | null;
  subject: string;
  subjectLang: string | null;
}

const slotOf = (host: Host, name: string): HTMLSlotElement => host.shadowRoot!.querySelector(`slot[name=${name}]`)!;

export const textOfSlot = (host: Host, name: string): string =>
  slotOf(host, name)
    .assignedNodes({ flatten: true })
    .map((node) => node.textContent)
    .join('');

/** What the live region says: the words of a slot, and then what they are about. */
export class Announcer {
  announcement?: Announcement;
  #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  say(slot: string, subject: string, subjectLang: string | null): void {
    this.announcement = {
      words: `${textOfSlot(this.#host, slot)} `,
      lang: slotOf(this.#host, slot).assignedNodes().length > 0 ? null : 'en',
      // A live region stays silent if its text is the same again.
      subject: subject === this.announcement?.subject ? `${subject}\xa0` : subject,
      subjectLang,
    };
    this.#host.requestUpdate();
  }
}
