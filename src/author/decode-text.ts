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

/** A file's text, in whichever encoding an editor saved it. */
export function decodeText(bytes: Uint8Array): DecodedText {
  try {
    return { text: new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes) };
  } catch {
    return {
      text: new TextDecoder('windows-1252').decode(bytes),
      note: 'The file is not UTF-8, so it was read as Western European (Windows-1252). If letters look wrong, undo, save it as UTF-8 and import it again.',
    };
  }
}
