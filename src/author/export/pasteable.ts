import { hashText } from '../../config/palette.js';
import { fieldMarkup } from './html.js';

/** What one Webflow embed takes, less a little in case its line breaks count double. */
export const WEBFLOW_LIMIT = 49_900;

/** The script, gzipped and in base64, which has no character that a CMS rewrites. */
export async function pack(script: string): Promise<string> {
  const zipped = new Blob([script]).stream().pipeThrough(new CompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(zipped).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/**
 * Runs the script once all pieces are on the page, in any order, or says which is missing. A CMS may rewrite quotes,
 * ampersands and angle brackets, so it has none: each text is the source of a regular expression.
 */
const loaderOf = (code: string, count: number): string =>
  `(function load(isLate) {
    var parts = Array(${count}).fill(0);
    for (var piece of document.scripts) {
      if (piece.dataset.resonanceCode == /${code}/.source) parts[piece.dataset.resonancePiece - 1] = piece.textContent;
    }
    if (self.${code}) return;
    if (parts.every(Boolean)) {
      self.${code} = true;
      var bytes = Uint8Array.from(atob(String().concat(...parts)), function (letter) { return letter.charCodeAt(0); });
      var stream = new Response(bytes).body.pipeThrough(new DecompressionStream(/gzip/.source));
      new Response(stream).text().then(function (text) {
        document.head.append(Object.assign(document.createElement(/script/.source), { text: text }));
      }).catch(function () { warn(/A piece of the Resonance Field code is damaged. Copy and paste it again./.source); });
    } else if (isLate) {
      self.${code} = true;
      warn(/Piece /.source + (parts.indexOf(0) + 1) + / of ${count} of the Resonance Field code is missing. Paste it on this page./.source);
    } else if (document.readyState == /complete/.source) {
      setTimeout(load, 1000, true);
    } else {
      addEventListener(/load/.source, function () { setTimeout(load, 100, true); });
    }
    function warn(message) {
      console.warn(message);
      var field = document.querySelector(/resonance-field/.source);
      if (field) field.append(Object.assign(document.createElement(/p/.source), { textContent: message }));
    }
  })()`.replace(/\n\s*/g, ' ');

const carrierOf = (code: string, number: number, count: number, data: string): string =>
  `<script type=text/plain data-resonance-code=${code} data-resonance-piece=${number}>${data}</script><script>${loaderOf(code, count)}</script>`;

/** Code that carries the script itself, in as few pieces as `limit` allows. `undefined` if the markup alone is too long. */
export function pasteablePieces(embed: HTMLElement, packed: string, limit = Infinity): string[] | undefined {
  const markup = `${fieldMarkup(embed)}\n`;
  // Two exports on one page are cut at different places, and must not mix.
  const code = `resonance${hashText(`${markup.length} ${limit} ${packed}`)}`;
  const room = limit - carrierOf(code, 9, 9, '').length;
  const firstRoom = room - markup.length - markup.split('\n').length;
  if (firstRoom < 1) return undefined;
  const parts = [packed.slice(0, firstRoom)];
  for (let start = firstRoom; start < packed.length; start += room) parts.push(packed.slice(start, start + room));
  return parts.map((data, i) => (i === 0 ? markup : '') + carrierOf(code, i + 1, parts.length, data));
}

/** For builders that show an embed in a frame of its own, which the field fills and its links leave. */
export function framed(embed: HTMLElement): HTMLElement {
  const copy = embed.cloneNode(true) as HTMLElement;
  if (!copy.hasAttribute('target')) copy.setAttribute('target', '_top');
  Object.assign(copy.style, { position: 'fixed', inset: '0', height: '100%' });
  return copy;
}
