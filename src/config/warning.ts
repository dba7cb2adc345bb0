/** Each warning's cause, and then its result. The reference is generated from these sentences. */
interface WarningCodes {
  /** A value is out of range, or no number or keyword. It is clamped, or the default is used. */
  'invalid-attribute': never;
  /** The JSON is unreadable, or one value in it is of the wrong kind. The last good list or the child tags serve; a single value is left out. */
  'invalid-json': never;
  /** The list has too many projects, or too much JSON. The last good list stays. */
  'too-large': never;
  /** A project has values but no name. It is left out. */
  'missing-name': never;
  /** A weight is out of range, or no number. It is clamped, or the default is used. */
  'invalid-weight': never;
  /** A project's colour is no CSS colour. A palette colour is used. */
  'invalid-color': never;
  /** A project's shape is none of the four. `circle` is used. */
  'invalid-shape': never;
  /** `at` is not two percentages from 0 to 100. The project is not pinned. */
  'invalid-position': never;
  /** An address such as `example.com/atlas`. It is kept, and so is a path on your own site. */
  'ambiguous-url': never;
  /** A link that is not http, https, mailto or tel; an image that is no web address or `data:image`. It is dropped. */
  'unsafe-url': never;
  /** No project has the tag that `filter` names. Nothing is filtered. */
  'invalid-filter': never;
  /** A project tag ends in `/>`, which HTML ignores. The projects are read, but other content after it is hidden. */
  'self-closed': never;
  /** A project tag is outside any field. Its link shows as it is. */
  'stray-project': never;
  /** An editor has curled the quotes of a tag. Its values may be wrong. */
  'curled-quotes': never;
  /** The rings are so fast that they can cause seizures. The values are used as given. */
  flashing: never;
  /** The field has no width or height, or is outside the document for `toBlob`. Nothing shows, or the image has no labels. */
  'no-room': never;
  /** Your own grid has no project tag, and no picture that is large enough. There is no water. */
  'no-pictures': never;
  /** The browser, or a test's jsdom, lacks what the field needs. The plain links show; methods work without a picture. */
  unsupported: never;
  /** The page's script leaves out this layout or look. The plain links show. */
  'missing-layout': never;
  /** A call that cannot work, or a write to a read-only property. It is told, but not kept in `warnings`. */
  'invalid-argument': never;
  /** A renderer or the worker broke; one that is merely missing gives no warning. The next one draws. */
  'renderer-failed': never;
  /** The editing panel could not be loaded. The field goes on. */
  'author-unavailable': never;
}

export type WarningCode = keyof WarningCodes;

export interface Warning {
  code: WarningCode;
  message: string;
}

export type Warn = (code: WarningCode, message: string) => void;

/** A `Warn` that adds to `warnings`. */
export const collectInto =
  (warnings: Warning[]): Warn =>
  (code, message) => {
    warnings.push({ code, message });
  };

/** For reading a value whose faults are told of elsewhere. */
export const ignore = (): void => {};
