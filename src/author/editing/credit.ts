// A picture's creator and copyright, as the XMP that photo editors and image searches read.
import type { PictureMetadata } from './picture-metadata.js';

/** With these, the longest packet fits the 64 KB of a JPEG's segment. */
const MOST_CREATORS = 20;
const LONGEST_CREATOR = 200;
const LONGEST_NOTICE = 2000;

const START =
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">';
const END = '</rdf:Description></rdf:RDF></x:xmpmeta>';
const CREDIT_ONLY =
  /^(<dc:creator><rdf:Seq>(<rdf:li>[^<]*<\/rdf:li>)+<\/rdf:Seq><\/dc:creator>)?(<dc:rights><rdf:Alt><rdf:li xml:lang="x-default">[^<]*<\/rdf:li><\/rdf:Alt><\/dc:rights>)?$/;

const xmlText = (text: string, longest: number): string =>
  [...text]
    .slice(0, longest)
    .join('')
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Empty where there is nobody to name. */
export function creditPacket({ creators, copyright }: Pick<PictureMetadata, 'creators' | 'copyright'>): string {
  const items = creators.slice(0, MOST_CREATORS).map((name) => `<rdf:li>${xmlText(name, LONGEST_CREATOR)}</rdf:li>`);
  const creator = items.length > 0 ? `<dc:creator><rdf:Seq>${items.join('')}</rdf:Seq></dc:creator>` : '';
  const notice = `<rdf:li xml:lang="x-default">${xmlText(copyright, LONGEST_NOTICE)}</rdf:li>`;
  const rights = copyright && `<dc:rights><rdf:Alt>${notice}</rdf:Alt></dc:rights>`;
  return creator || rights ? START + creator + rights + END : '';
}

/** Whether it is one that `creditPacket` has written, and so holds nothing else. Stored pictures have these, so the form must stay. */
export const isCreditPacket = (packet: string): boolean =>
  packet.startsWith(START) && packet.endsWith(END) && CREDIT_ONLY.test(packet.slice(START.length, -END.length));
