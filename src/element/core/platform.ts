let hasAll: boolean | undefined;

export const isSupported = (): boolean => (hasAll ??= hasWhatIsNeeded());

/** jsdom has none of these, and without `color-mix()` every colour would turn black. */
function hasWhatIsNeeded(): boolean {
  const needed = [
    globalThis.ResizeObserver,
    globalThis.IntersectionObserver,
    globalThis.matchMedia,
    globalThis.DOMMatrix,
  ];
  if (needed.some((feature) => typeof feature !== 'function')) return false;
  return globalThis.CSS?.supports?.('color', 'color-mix(in srgb, red, red)') === true;
}

interface ZoneGlobal {
  Zone?: { root?: { run?(task: () => void): void } };
}

/** Inside Angular's zone, every frame, timer or event that `task` asks for would run the page's change detection. */
export function outsideZone(task: () => void): void {
  // An element with id="Zone" is a global of that name too.
  const root = (globalThis as ZoneGlobal).Zone?.root;
  if (typeof root?.run === 'function') root.run(task);
  else task();
}
