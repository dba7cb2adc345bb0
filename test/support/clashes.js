import { box, parts } from './field.js';

const overlaps = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;

const isShown = (element) => element.checkVisibility({ visibilityProperty: true });

function linesOf(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  return [...range.getClientRects()];
}

/** What lies on what, among the dots' targets, the labels, the controls and the field's headline and paragraph. */
export function clashesOn(field) {
  const fixed = [
    ...['chip', 'pause', 'reset', 'move', 'tagline', 'browse', 'discipline'].flatMap((name) =>
      parts(field, name)
        .filter(isShown)
        .map((each) => [name, box(each)]),
    ),
    ...[...field.querySelectorAll('h1, p')].flatMap((each) => linesOf(each).map((line) => [each.localName, line])),
  ];
  // One picture may fade into another.
  const fadesAway = (link) => link.parentElement.inert && field.pictures;
  const pieces = parts(field, 'node')
    .filter((link) => isShown(link) && !fadesAway(link))
    .flatMap((link) =>
      [link, link.querySelector('[part~=label]')].map((each) => ({
        link,
        name: link.textContent.trim(),
        at: box(each),
      })),
    );
  if (pieces.length === 0) return ['no node is shown'];
  return pieces.flatMap(({ link, name, at }, i) => [
    ...fixed.filter(([, other]) => overlaps(at, other)).map(([what]) => `${name} on ${what}`),
    ...pieces
      .slice(0, i)
      .filter((other) => other.link !== link && overlaps(at, other.at))
      .map((other) => `${name} on ${other.name}`),
  ]);
}
