import type { Author } from '../../author/editable-field.js';
import { trustedScriptUrl } from '../../config/trusted.js';

const FILE = './resonance-field-author.min.js';

/** Known only while this file first runs, and only if it is not a module. */
const ownScript = document.currentScript as HTMLScriptElement | null;

/** `import()` needs CORS, which a `file://` page and some file hosts do not give. */
const addScript = (url: string): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = trustedScriptUrl(url);
    script.nonce = ownScript!.nonce;
    script.onload = resolve;
    script.onerror = (): void => reject(`${url} did not load`);
    document.head.append(script);
  });

let loading: Promise<unknown> | undefined;

/** Loads the panel from beside this file. */
export async function loadAuthor(): Promise<Author> {
  // In a module, `import()` resolves the relative address against this file.
  const url = ownScript?.src ? new URL(FILE, ownScript.src).href : FILE;
  const needsScript = url !== FILE && !url.startsWith(`${origin}/`);
  await (loading ??= needsScript ? addScript(url) : import(/* @vite-ignore */ url));
  return customElements.get('resonance-author') as unknown as Author;
}
