import type { ReactiveController } from 'lit';
import type { Emit } from '../../model/events.js';
import type { Field } from '../../model/field.js';
import { matchProjects } from '../../model/succession.js';
import type { Host } from '../core/connected-controller.js';
import type { PageInput } from '../markup/page-input.js';

export interface ModelSyncOptions {
  field: Field;
  input: PageInput;
  emit: Emit;
  /** Whether the visitor is to be spared motion. */
  isCalm(): boolean;
}

/** Carries the page's input into the model. */
export class ModelSync implements ReactiveController {
  #options: ModelSyncOptions;
  #hasRendered = false;
  #wasCalm = false;

  constructor(host: Host, options: ModelSyncOptions) {
    this.#options = options;
    host.addController(this);
  }

  hostUpdate(): void {
    this.sync();
    this.#hasRendered = true;
  }

  sync(): void {
    const { field, input, emit, isCalm } = this.#options;
    const { tuning, projects } = input;
    const calm = isCalm();
    const still = tuning.paused || calm;
    if (still !== field.still && this.#hasRendered) emit(still ? 'field-pause' : 'field-play', null);
    if (calm !== this.#wasCalm || tuning !== field.tuning) field.tune(tuning, calm);
    this.#wasCalm = calm;
    if (projects !== field.projects) {
      const successors = matchProjects(field.projects, projects, input.isFromTags);
      field.setProjects(projects, successors);
    }
  }
}
