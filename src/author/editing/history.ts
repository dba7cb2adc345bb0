const MAX_STEPS = 100;

interface Step<State> {
  action: string;
  state: State;
  /** Steps of one run, such as the typing in one box, are undone together. */
  run?: string;
}

/** Undo and redo over whole states. */
export class History<State> {
  #past: Step<State>[] = [];
  #future: Step<State>[] = [];

  get undoAction(): string | undefined {
    return this.#past.at(-1)?.action;
  }

  get redoAction(): string | undefined {
    return this.#future.at(-1)?.action;
  }

  /** Notes the state before an action. */
  record(action: string, state: State, run?: string): void {
    const continuesRun = run !== undefined && run === this.#past.at(-1)?.run && this.#future.length === 0;
    this.#future = [];
    if (!continuesRun) this.#past = [...this.#past, { action, state, run }].slice(-MAX_STEPS);
  }

  undo(present: State): State | undefined {
    return this.#move(this.#past, this.#future, present);
  }

  redo(present: State): State | undefined {
    return this.#move(this.#future, this.#past, present);
  }

  #move(from: Step<State>[], to: Step<State>[], present: State): State | undefined {
    const step = from.pop();
    if (step) to.push({ action: step.action, state: present });
    return step?.state;
  }
}
