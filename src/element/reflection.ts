/** Defines a property that keeps no state of its own: setting it writes the attribute. */
export function reflect<Host extends Element>(
  prototype: Host,
  key: string,
  attribute: string,
  read: (host: Host) => unknown,
  write: (value: unknown) => string | null,
): void {
  Object.defineProperty(prototype, key, {
    configurable: true,
    get(this: Host): unknown {
      return read(this);
    },
    set(this: Host, value: unknown): void {
      const text = write(value);
      if (text === null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, text);
    },
  });
}

/** Properties that a page set before the tag was defined hide the class's own. This hands them over. */
export function adoptEarlyProperties(element: Element, keys: readonly string[]): void {
  for (const key of keys.filter((name) => Object.hasOwn(element, name))) {
    const value: unknown = Reflect.get(element, key);
    Reflect.deleteProperty(element, key);
    Reflect.set(element, key, value);
  }
}
