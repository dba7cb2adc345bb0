/** What each warning means. The reference is generated from these comments. */
interface WarningCodes {
  /** A field attribute is out of range (clamped), or not a number or keyword (the default is used). */
  'invalid-attribute': never;
  /** The `projects` JSON is cut off or unreadable. The last good list stays, else the child tags serve. Also: a value that should be text is an object, or `data` is no object, and is left out. */
  'invalid-json': never;
  /** More than 2,000 projects, or more than 1 MB of JSON. The last good list stays. */
  'too-large': never;
  /** A project has values but no name, and is left out. */
  'missing-name': never;
  /** A weight is outside 1 to 10 (clamped), or not a number (5 is used). */
  'invalid-weight': never;
  /** A project's colour is not a CSS colour. A palette colour is used. */
  'invalid-color': never;
  /** A project's shape is none of the four. `circle` is used. */
  'invalid-shape': never;
  /** `at` is not two percentages from 0 to 100. The project is not pinned. */
  'invalid-position': never;
  /** An address such as `example.com/atlas`, which a browser takes as a path on your own site. It is kept as typed. */
  'ambiguous-url': never;
  /** A link scheme other than http, https, mailto and tel, or an image that is no web address or `data:image`. It is dropped. */
  'unsafe-url': never;
  /** No project has the tag that `filter` names. Nothing is filtered. */
  'invalid-filter': never;
  /** A project tag ends in `/>`, which HTML ignores. The projects are read, but other content after the tag is hidden. */
  'self-closed': never;
  /** A project tag is outside any field, often because an editor closed the field early. Its link shows as it is. */
  'stray-project': never;
  /** An editor has curled the quotes of a tag, as WordPress does after a raw `>` in an attribute. Its values may be wrong. */
  'curled-quotes': never;
  /** Rings would pass a point more than three times a second, which can cause seizures. The values are used as given. */
  flashing: never;
  /** The page displays the field, but with no width or no height. Also: `toBlob` on a field outside the document, which has no labels. */
  'no-room': never;
  /** With `layout="page"`, the grid has no project tag and no picture that is large enough. There is no water. */
  'no-pictures': never;
  /** The browser, or a test's jsdom, lacks what the field needs. The plain links show, and the methods work without a picture. */
  unsupported: never;
  /** The page asks for a layout that its script leaves out, such as a free field of the gallery's file. The plain links show. */
  'missing-layout': never;
  /** A method got a value that it cannot use, or does nothing in this layout, or a read-only property was set. Sent as an event only; it is not kept in `warnings`. */
  'invalid-argument': never;
  /** A renderer or the worker broke, for the reason given, and the next one draws. A device that merely lacks one gives no warning. */
  'renderer-failed': never;
  /** The author panel could not be loaded. The field goes on. */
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
