// What free hosts take through their upload pages, as their documentation has it.

export interface SiteSize {
  /** Bytes, of the zip. */
  bytes: number;
  files: number;
  largest: { path: string; bytes: number };
}

export interface Limit {
  of: 'bytes' | 'files' | 'largest';
  most: number;
  /** As the host words it. */
  text: string;
}

export interface Host {
  name: string;
  steps: string;
  limits: Limit[];
  /** What follows from going over one. */
  beyond: string;
}

const [MB, MIB] = [1e6, 2 ** 20];
/** What `zipOf` writes besides a file's bytes and its name, twice: a header, a descriptor and a line of the directory. */
const ENTRY_LENGTH = 30 + 16 + 46;
const END_LENGTH = 22;

export const HOSTS: Host[] = [
  {
    name: 'Netlify',
    steps:
      'Unpack the zip. Sign in at app.netlify.com/drop, and drop the folder there. After a change, drop the new folder on the project’s Deploys page.',
    limits: [
      { of: 'bytes', most: 50 * MB, text: '50 MB in all' },
      { of: 'largest', most: 10 * MB, text: '10 MB a file' },
    ],
    beyond: 'Netlify warns that such a drop may get stuck. Its command line takes more.',
  },
  {
    name: 'Cloudflare Pages',
    steps:
      'Sign in at dash.cloudflare.com. Under Workers & Pages, choose Create application, Get started, and Drag and drop your files. Name it, drop the zip or its folder, and press Deploy site.',
    limits: [
      { of: 'files', most: 1000, text: '1,000 files' },
      { of: 'largest', most: 25 * MIB, text: '25 MiB a file' },
    ],
    beyond: 'Its command line, Wrangler, takes 20,000 files, but no larger ones.',
  },
  {
    name: 'GitHub Pages',
    steps:
      'Unpack the zip. Make a public repository at github.com/new, and upload the folder’s contents there. Under Settings and Pages, choose to deploy from that branch.',
    limits: [
      { of: 'files', most: 100, text: '100 files at a time' },
      { of: 'largest', most: 25 * MIB, text: '25 MiB a file' },
      { of: 'bytes', most: 1000 * MB, text: '1 GB in all' },
    ],
    beyond: 'Upload it in parts, or with GitHub Desktop. The site itself may have 1 GB.',
  },
];

export function sizeOfSite(files: Map<string, Blob>): SiteSize {
  const entries = [...files].map(([path, { size }]) => ({ path, bytes: size }));
  const lengthOf = (path: string): number => ENTRY_LENGTH + 2 * new TextEncoder().encode(path).length;
  return {
    bytes: entries.reduce((sum, { path, bytes }) => sum + bytes + lengthOf(path), END_LENGTH),
    files: entries.length,
    largest: entries.reduce((largest, each) => (each.bytes > largest.bytes ? each : largest)),
  };
}

export const limitsPassed = ({ limits }: Host, size: SiteSize): Limit[] =>
  limits.filter(({ of, most }) => (of === 'largest' ? size.largest.bytes : size[of]) > most);

/** Rounded up, so that a site which is over a limit does not seem to meet it. */
export function bytesText(bytes: number): string {
  const [unit, name] = bytes > 999_900_000 ? [1e9, 'GB'] : bytes > 999_000 ? [MB, 'MB'] : [1e3, 'KB'];
  const steps = name === 'KB' ? 1 : 10;
  return `${Math.ceil((steps * bytes) / unit) / steps} ${name}`;
}

export const sizeText = ({ bytes, files }: SiteSize): string =>
  `${bytesText(bytes)} in ${files.toLocaleString('en')} files`;
