/** Mid tones, so that each shows on a light and on a dark ground. Exported HTML relies on their order. */
const PALETTE = ['#c45a2d', '#3a7ca5', '#5a8a3a', '#8b5e8b', '#c2912a', '#2a948a', '#c04a6b', '#6468c4'];

/** FNV-1a, folded so that its low bits depend on all of the text. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** The colour of a project that names none. Projects that share their first tag share it. */
export const paletteColor = (name: string, tags: readonly string[]): string =>
  PALETTE[hashText((tags[0] ?? name).toLowerCase()) % PALETTE.length];
