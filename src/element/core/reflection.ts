import type { PropertyDeclarations } from 'lit';
import { attributeName } from '../../config/tuning.js';

/** It leaves an equal value alone, since observers would be told of it. */
export function setOrRemove(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
}

export interface Reflection<Key> {
  read(key: Key, attribute: string | null, element: Element): unknown;
  /** `null` removes the attribute. */
  write(key: Key, value: unknown, element: Element): string | null;
}

/**
 * Declares properties whose only store is their attribute, so that the two can never disagree. Lit's own reflection
 * waits for the next update, and cannot tell a value as it was typed from the one in effect.
 */
export function reflectedProperties<Key extends string>(
  prototype: Element,
  keys: readonly Key[],
  { read, write }: Reflection<Key>,
): PropertyDeclarations {
  for (const key of keys) {
    const attribute = attributeName(key);
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: Element): unknown {
        return read(key, this.getAttribute(attribute), this);
      },
      set(this: Element, value: unknown): void {
        setOrRemove(this, attribute, write(key, value, this));
      },
    });
  }
  return Object.fromEntries(keys.map((key) => [key, { attribute: attributeName(key), noAccessor: true }]));
}

/** React 19 takes a prop away by setting it to `undefined`, which these built-in properties would write as a word. */
export function allowUnsetting(prototype: Element): void {
  reflectedProperties(prototype, ['id', 'title', 'lang', 'slot'], {
    read: (_key, attribute) => attribute ?? '',
    write: (_key, value) => (value === undefined || value === null ? null : `${value}`),
  });
}

/** A framework sets any name that it finds on an element, and a getter alone would make that throw. */
export function tolerateWrites<Host>(
  prototype: Host,
  keys: string[],
  onWrite: (host: Host, key: string) => void,
): void {
  for (const key of keys) {
    Object.defineProperty(prototype, key, {
      set(this: Host): void {
        onWrite(this, key);
      },
    });
  }
}
