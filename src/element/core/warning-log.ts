import type { Warn, Warning } from '../../config/warning.js';
import type { Emit } from '../../model/events.js';

export interface WarningLogOptions {
  emit: Emit;
  /** What is wrong at present. */
  find(): Warning[];
}

/** Tells the console and the page of each problem once. */
export class WarningLog {
  #element: Element;
  #options: WarningLogOptions;
  #lasting: Warning[] = [];
  #reported = new Set<string>();

  constructor(element: Element, options: WarningLogOptions) {
    this.#element = element;
    this.#options = options;
  }

  get present(): Warning[] {
    return [...this.#options.find(), ...this.#lasting];
  }

  /** Tells of a passing problem. */
  tell: Warn = (code, message) => {
    console.warn(`<resonance-field> ${message}`, this.#element);
    this.#options.emit('field-warning', { code, message });
  };

  /** Keeps a problem among the present ones for good. */
  keep: Warn = (code, message) => {
    this.#lasting.push({ code, message });
  };

  reportNew(): void {
    const present = new Map(this.present.map(({ code, message }) => [message, code]));
    for (const [message, code] of present) {
      if (!this.#reported.has(message)) this.tell(code, message);
    }
    this.#reported = new Set(present.keys());
  }
}
