// What a visitor has chosen, kept in the tab for when they come back from a project.

interface Choices {
  filter: string | null;
  isOpen: boolean;
  scrollY: number;
}

/** Milliseconds within which a router shows the page that Back leads to. */
const ROUTER_TIME = 3000;

let wentBackAt = -Infinity;
const noteBack = (): number => (wentBackAt = performance.now());

function keyOf(field: Element, kind: keyof Choices): string {
  const { location, body } = field.ownerDocument;
  return `resonance-field:${kind}:${location.pathname}${location.search}#${[...body.querySelectorAll(field.localName)].indexOf(field)}`;
}

/** Without a choice, it forgets. */
export function remember<Kind extends keyof Choices>(field: Element, kind: Kind, choice?: Choices[Kind]): void {
  addEventListener('popstate', noteBack);
  try {
    if (choice !== undefined) sessionStorage.setItem(keyOf(field, kind), JSON.stringify(choice));
    else sessionStorage.removeItem(keyOf(field, kind));
  } catch {
    // Without storage, the field starts as the page has it.
  }
}

export function recall<Kind extends keyof Choices>(field: Element, kind: Kind): Choices[Kind] | undefined {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isBack =
    (load?.type === 'back_forward' && load.name === location.href) || performance.now() - wentBackAt < ROUTER_TIME;
  try {
    const stored = isBack && sessionStorage.getItem(keyOf(field, kind));
    return stored ? (JSON.parse(stored) as Choices[Kind]) : void remember(field, kind);
  } catch {
    return undefined;
  }
}
