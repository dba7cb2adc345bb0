export interface DecodedText {
  text: string;
  /** Set if the encoding had to be assumed. */
  note?: string;
}

/** JSON starts with ASCII, so in UTF-16 one of the first two bytes is zero even without a byte-order mark. */
function markedEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Windows chooses its legacy code page by the user's language, and a file does not name it. */
const CODE_PAGES: [RegExp, string][] = [
  [/^(cs|hr|hu|pl|ro|sk|sl|sq)\b/, 'Windows-1250'],
  [/^(be|bg|mk|ru|sr|uk)\b/, 'Windows-1251'],
  [/^el\b/, 'Windows-1253'],
  [/^tr\b/, 'Windows-1254'],
  [/^he\b/, 'Windows-1255'],
  [/^(ar|fa|ur)\b/, 'Windows-1256'],
  [/^(et|lt|lv)\b/, 'Windows-1257'],
  [/^th\b/, 'Windows-874'],
  [/^ja\b/, 'Shift_JIS'],
  [/^ko\b/, 'EUC-KR'],
  [/^zh-(TW|HK|Hant)\b/, 'Big5'],
  [/^zh\b/, 'GBK'],
];

/** A file's text, in whichever encoding an editor saved it. */
export function decodeText(bytes: Uint8Array, language: string): DecodedText {
  try {
    return { text: new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes) };
  } catch {
    const codePage = CODE_PAGES.find(([languages]) => languages.test(language))?.[1] ?? 'Windows-1252';
    return {
      text: new TextDecoder(codePage).decode(bytes),
      note: `The file is not UTF-8, so it was read as ${codePage}. If letters look wrong, undo, save it as UTF-8 and import it again.`,
    };
  }
}
