import type { Tuning } from '../../config/tuning.js';
import { studioOf } from '../editable-field.js';
import { blobOf } from '../editing/data-address.js';
import { PACKED_SCRIPTS } from './packed-script.js';
import { pack } from './pasteable.js';

const FILES = {
  whole: 'resonance-field.min.js',
  gallery: 'resonance-field-gallery.min.js',
  rings: 'pasted-rings.js',
  free: 'pasted-free.js',
};

export const SCRIPT_FILES = [FILES.whole, 'resonance-field-author.min.js'];

/** A script as it is, and packed for pasting. */
export interface Script {
  file: string;
  text: string;
  packed: string;
}

export type Scripts = Record<keyof typeof FILES, Script>;

export const scriptForSite = ({ whole, gallery }: Scripts, { layout }: Pick<Tuning, 'layout'>): Script =>
  layout === 'free' ? whole : gallery;

/** Pasted code has little room, so a free field leaves out the gallery, the panel's loader and the looks that it lacks. */
export function scriptForPasting(scripts: Scripts, tuning: Pick<Tuning, 'layout' | 'look' | 'viewer'>): Script {
  if (tuning.layout !== 'free') return scripts.gallery;
  if (tuning.look === 'rings') return scripts.rings;
  return tuning.viewer ? scripts.whole : scripts.free;
}

/** The drop-in file's address, in a form that holds on the site's other pages. `undefined` in a bundled app. */
export function scriptUrlOf(field: Element & Pick<Tuning, 'layout'>): string | undefined {
  if (studioOf(field)) return new URL(SCRIPT_FILES[0], field.baseURI).href;
  const selector = 'script[src*="resonance-field"][src*=".min.js"]:not([src*="-author"])';
  const script = field.ownerDocument.querySelector<HTMLScriptElement>(selector);
  const typed = script?.getAttribute('src');
  const url = typed && !typed.startsWith('/') && script!.src.startsWith('http') ? script!.src : (typed ?? undefined);
  return field.layout === 'free' ? url?.replace(FILES.gallery, FILES.whole) : url;
}

async function fetchFile(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response;
}

/** The build has compressed it, so that it is the same in every browser. */
async function fetchScript(file: string, beside: string): Promise<Script> {
  const inPanel = PACKED_SCRIPTS[file];
  const zipped = inPanel ? blobOf(inPanel) : await fetchFile(beside.replace(/[^/]*$/, `${file}.packed`));
  const bytes = await zipped.arrayBuffer();
  const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
  return { file, text, packed: pack(bytes) };
}

export async function fetchScripts(url: string): Promise<Scripts> {
  const [whole, gallery, rings, free] = await Promise.all(Object.values(FILES).map((file) => fetchScript(file, url)));
  return { whole, gallery, rings, free };
}
