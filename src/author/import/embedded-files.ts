// Our own exports hold pictures, films and a font as data: addresses. Those do not count towards the limit on text.
import { isObject } from '../../config/values.js';

export const MAX_BYTES_WITH_FILES = 256 * 2 ** 20;

const EMBEDDED = /(data:(?:image|font|video)\/[\w.+-]+;base64,)((?=[\w+/=]{200})[\w+/=]+)/g;
const STAND_IN = /(;base64,)STANDIN(\d+)/g;

/** The text with a short stand-in for each file, and a function that puts the files back into what was read from it. */
export function withoutFiles(text: string): [text: string, restore: <Data>(data: Data) => Data] {
  const files: string[] = [];
  const restore = <Data>(data: Data): Data => {
    if (typeof data === 'string')
      return data.replace(STAND_IN, (found, start: string, index: string) =>
        files[+index] ? start + files[+index] : found,
      ) as Data;
    if (Array.isArray(data)) return data.map(restore) as Data;
    return isObject(data)
      ? (Object.fromEntries(Object.entries(data).map(([key, value]) => [key, restore(value)])) as Data)
      : data;
  };
  return [
    text.replace(EMBEDDED, (_file, start: string, bytes: string) => `${start}STANDIN${files.push(bytes) - 1}`),
    restore,
  ];
}
