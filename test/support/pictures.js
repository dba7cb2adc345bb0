import { waitUntil } from '@open-wc/testing';
import { parts } from './field.js';

export const PORTFOLIO = await (await fetch('/test/data/portfolio.html')).text();

export const swatch = (color, width = 60, height = 40) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${color}"/></svg>`)}`;

/** The portfolio without weights, where three in four projects have a picture, upright or wide. */
export function plainPortfolio(attributes, width = 780, height = 580) {
  let count = 0;
  const picture = () => (++count % 4 ? `<img alt="" src="${swatch('teal', 30 + 60 * (count % 2), 50)}">` : '');
  return PORTFOLIO.replace(/ (style|weight)=".*?"/g, '')
    .replace(/<a href="\/work.*?>/g, (link) => link + picture())
    .replace('autoplace', `${attributes} seed="test" quality="low" style="width: ${width}px; height: ${height}px"`);
}

export function picturesShown(field) {
  const opacities = () => new Set(parts(field, 'picture').map((image) => getComputedStyle(image).opacity));
  return waitUntil(() => `${[...opacities()]}` === '1', 'The pictures do not show', { timeout: 4000 });
}
