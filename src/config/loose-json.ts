const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>', nbsp: ' ', colon: ':' };

/** Undoes one round of the HTML escaping that CMSes add. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w{2,5}));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number('0' + code)) : (ENTITIES[name!] ?? entity),
  );

// One token: a comment or space | a string in straight, single or curly quotes | punctuation | a bare word.
// Single and curly quotes also occur inside text, so they close a string only where a string can end.
const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^]|'(?=\p{L}))*'|(?:[“”„«](?:[^\\]|\\[^])*?[“”″»"]|[‘’‚](?:[^\\]|\\[^])*?[‘’′'])(?=\s*(?:[,:\]}]|\/[/*]|$)))|([[\]{},:]|[\p{L}\d$_.+-]+)/uy;

/** A string token in any quotes, as a strict JSON string. */
const strictString = (token: string): string =>
  `"${token
    .slice(1, -1)
    .replace(
      /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|\\(['‘’“”])|(["\\]|\p{Cc})/gu,
      (escape, quoted?: string, raw?: string) => (raw ? JSON.stringify(raw).slice(1, -1) : (quoted ?? escape)),
    )}"`;

/** Rewrites what people type for JSON as strict JSON. It never completes text that is cut off. */
function toStrictJson(text: string): string {
  const tokens: string[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    // No token here makes this throw, as JSON.parse would.
    const [, string, other] = TOKEN.exec(text)!;
    if (string || other) tokens.push(string ? strictString(string) : other);
  }
  return tokens
    .map((token, i) => {
      const next = tokens[i + 1] ?? ']';
      if (token === ',') return ',]}'.includes(next) ? '' : token;
      if ((next === ':' && token[0] !== '"') || /^(NaN|-?Infinity)$/.test(token)) return `"${token}"`;
      return token === 'undefined' ? 'null' : isNaN(Number(token)) ? token : Number(token);
    })
    .join(' ');
}

/** Parses JSON as people type it and CMSes mangle it. `undefined` if it is unreadable. */
export function parseLooseJson(text: string): unknown {
  for (let escapes = 0; escapes < 3; escapes++, text = decodeEntities(text)) {
    for (const mend of [String, toStrictJson]) {
      try {
        return JSON.parse(mend(text));
      } catch {
        // It may need mending, or have been escaped once more.
      }
    }
  }
  return undefined;
}
