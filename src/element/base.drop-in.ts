// The part of LitElement that the elements use, on Lit's own templates. They declare no reactive properties and
// adopt their own styles, and leaving those two systems out is what fits the drop-in file into its budget.
import type { ReactiveController } from 'lit';
import { render } from 'lit/html.js';

export const css = ([cssText]: TemplateStringsArray): { cssText: string } => ({ cssText });

export class LitElement extends HTMLElement {
  hasUpdated = false;
  isUpdatePending = true;
  #controllers: ReactiveController[] = [];
  #enable!: () => void;
  /** Nothing is rendered before the element is first connected. */
  updateComplete: Promise<boolean> = this.#updateAfter(new Promise<void>((resolve) => (this.#enable = resolve)));

  static get observedAttributes(): string[] {
    return [];
  }

  addController(controller: ReactiveController): void {
    this.#controllers.push(controller);
  }

  connectedCallback(): void {
    if (!this.shadowRoot) this.attachShadow({ mode: 'open' });
    this.#enable();
    this.#tell('hostConnected');
  }

  disconnectedCallback(): void {
    this.#tell('hostDisconnected');
  }

  requestUpdate(): void {
    if (!this.isUpdatePending) this.updateComplete = this.#updateAfter();
  }

  performUpdate(): void {
    if (!this.isUpdatePending || !this.shadowRoot) return;
    this.willUpdate?.();
    this.#tell('hostUpdate');
    const template = this.render?.();
    this.isUpdatePending = false;
    if (template) render(template, this.shadowRoot);
    this.#tell('hostUpdated');
    this.hasUpdated = true;
    this.updated?.();
  }

  protected willUpdate?(): void;
  protected render?(): unknown;
  protected updated?(): void;

  #tell(moment: keyof ReactiveController): void {
    for (const controller of this.#controllers) controller[moment]?.();
  }

  async #updateAfter(ready?: Promise<void>): Promise<boolean> {
    this.isUpdatePending = true;
    await ready;
    this.performUpdate();
    return !this.isUpdatePending;
  }
}
