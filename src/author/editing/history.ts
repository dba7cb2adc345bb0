const MAX_STEPS = 100;

export interface Action {
  /** As it stands after "Undo:". */
  name: string;
  /** Steps of one run, such as the typing in one box, are undone together. */
  run?: string;
  /** Whether undoing or redoing it replaces the work as a whole. */
  isWholesale?: boolean;
}

interface Step<State> {
  action: Action;
  state: State;
}

/** Undo and redo over whole states. */
export class History<State> {
  #past: Step<State>[] = [];
  #future: Step<State>[] = [];

  get undoAction(): Action | undefined {
    return this.#past.at(-1)?.action;
  }

  get redoAction(): Action | undefined {
    return this.#future.at(-1)?.action;
  }

  /** Whether the last step is of this run, and can take in the next. */
  continues(run: string | undefined): boolean {
    return run !== undefined && run === this.undoAction?.run && this.#future.length === 0;
  }

  /** Notes the state before an action. */
  record(action: Action, state: State): void {
    if (!this.continues(action.run)) this.#past = [...this.#past, { action, state }].slice(-MAX_STEPS);
    this.#future = [];
  }

  /** Forgets the last step, and gives the state before it. */
  retract(): State | undefined {
    return this.#past.pop()?.state;
  }

  undo(present: State): State | undefined {
    return this.#move(this.#past, this.#future, present);
  }

  redo(present: State): State | undefined {
    return this.#move(this.#future, this.#past, present);
  }

  #move(from: Step<State>[], to: Step<State>[], present: State): State | undefined {
    const step = from.pop();
    if (step) to.push({ action: { ...step.action, run: undefined }, state: present });
    return step?.state;
  }
}
