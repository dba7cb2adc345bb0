// Tells what a machine has written, into a file's name or its metadata, from what a person has.

/** What cameras, phones and chats put before a number or a date. */
const DEVICE_NAME =
  /^(pxl|img|imag|dsc[fn]?|mg|dji|gopr|mvimg|wp|pict|fb img|mmexport|vid|whatsapp (image|video)|screen ?(shot|recording)|bildschirmfoto|captura de pantalla|capture d.écran|cleanshot) ?(e?\d|\(\d+\)|$)/i;
/** Machines count with these too, but a title may start with one. */
const PLAIN_WORD =
  /^(image|pic|picture|photo|foto|video|scan|pano|burst|sam|signal|download|received|unnamed|untitled(?: design)?|unbenannt|sans titre|sin título)(?!\p{L})(.*)/iu;
/** What follows such a word in "Photo 51", "Untitled No. 3" or "Signal 9 at dusk", and not in a date, a time or a counter. */
const WRITTEN_NUMBER = /^ [1-9]\d{0,2}(?![\d_:.-]| \d| ?\(\d+\)$)|^ (19|20)\d\d$/;
/** The eight signs of the camera makers' standard, such as `P1010023` and `0B4A1234`. */
const CAMERA_STANDARD = /^[A-Z\d_]{4}\d{4}(?!\d)/;
const RANDOM = /^(?=.*\d)[\da-f-]{16,}/i;
const TIMESTAMP = /^\d{8}[ _-]?\d{6}|^\d{4}-\d\d-\d\d[ _T]\d\d[.:-]\d\d[\d .:-]*$/;

/** What cameras and programs write where a description belongs. */
const BOILERPLATE = [
  /^([A-Z]+ ){0,2}DIGITAL (STILL )?CAMERA$/,
  /^((kodak|olympus|minolta|sanyo) )?digital ?(still ?)?(camera|image)$/i,
  /^(sony dsc|samsung( (csc|camera pictures|techwin.*))?|pentax image|my beautiful picture|exif_jpeg_\w+)$/i,
  /^<.*\b(samsung|digimax|kenox|vluu)\b.*>$|^(vluu|kenox|digimax) .*\/ ?samsung/i,
  /^dcim[\\/\d]/i,
  /^(created with (the )?gimp|processed with (vsco|moldiv|snapseed|focos|rni)|picture saved with settings|lead technologies inc|file written by adobe|maker:\w+,date:)/i,
  // The shooting modes of phones and drones, which are all in lower case.
  /^(default|dav|sdr|cof|mde|ptr|rpt|edf|fbt|btf|bty|nor|smart|hdr|rhdr|hdrpl|qrf|rbt|rbsh|dig|_?cuva|oz(nor|edf|rpt|mde|btf)[A-Z]*)(_[a-zA-Z]+)*$/,
];
const PICTURE_ENDING = /\.(jpe?g|png|gif|webp|avif|heic|tiff?|psd|dng|cr[23]|nef|arw|raf|orf|rw2)$/i;

/** `name` has no ending. */
function isCounted(name: string): boolean {
  if (DEVICE_NAME.test(name.replace(/[-_]+/g, ' ').trim()) || RANDOM.test(name) || TIMESTAMP.test(name)) return true;
  const [, word, rest] = PLAIN_WORD.exec(name) ?? [];
  if (!word || !/^[ _-]*(\d|\(\d+\)|$)/.test(rest)) return false;
  return !/^\p{Lu}\p{Ll}/u.test(word) || !WRITTEN_NUMBER.test(rest);
}

/** For a file's name without its ending. */
export const isMachineName = (name: string): boolean =>
  isCounted(name) || CAMERA_STANDARD.test(name) || !/\p{L}/u.test(name);

/**
 * For a title or a caption in a file. Someone has typed most of those, so "1984" and "EXPO2020" stand. `camera` holds
 * the maker and the model, which some cameras repeat there.
 */
export function isFiller(text: string, camera: string[] = []): boolean {
  const isCamera = [...camera, camera.join(' ')].some((each) => each.toLowerCase() === text.toLowerCase());
  const isFileName = PICTURE_ENDING.test(text) || (CAMERA_STANDARD.test(text) && /^.{0,3}[\d_]/.test(text));
  // A caption may well start as a file's name does: "Screenshot 3 of the finished app".
  const isSentence = /\p{Ll}{2} \p{Ll}{2,} \p{L}{2}/u.test(text);
  return (
    !/[\p{L}\d\p{So}]/u.test(text) ||
    isCamera ||
    BOILERPLATE.some((pattern) => pattern.test(text)) ||
    (!isSentence && (isFileName || isCounted(text)))
  );
}

/** For a creator or a copyright notice. */
export const isNobody = (text: string): boolean =>
  /^(unknown|none|n\/a|picasa|user|(camera )?owner|artist|copyright|©|\(c\))?[\s\d,.-]*$|^copyright,\w+,\d{4}$/i.test(
    text,
  );
