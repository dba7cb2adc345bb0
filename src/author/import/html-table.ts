import { cellOf, type Cell } from './cells.js';
import { paragraphsIn, textIn } from './markup.js';

const MOST_SPANNED = 50;

function cellIn(element: Element): Cell {
  // A single break only wraps the cell.
  const text = paragraphsIn(element).replace(/([^\n])\n(?!\n)/g, '$1 ');
  const link = element.querySelector('a[href]')?.getAttribute('href') ?? element.getAttribute('data-sheets-hyperlink');
  const image = element.querySelector('img[src]')?.getAttribute('src');
  if (!text && image && !link) return { text: image };
  return link ? { text, link } : cellOf(text);
}

/** Whether a table only places things: its cells hold chapters, tables, or pictures with words, where data has one value in each. */
export function isForLayout(table: Element): boolean {
  if (table.querySelector('table,h1,h2,h3,h4,h5,h6')) return true;
  const isCard = (cell: Element): boolean =>
    !!cell.querySelector('a[href]') &&
    cell.querySelectorAll('p,br,div').length + cell.querySelectorAll('img').length > 1 &&
    !!textIn(cell);
  return !table.querySelector('th') && [...table.querySelectorAll('td')].filter(isCard).length > 1;
}

/** A table's rows. A cell that spans several rows or columns leaves the others empty, so that all stay in line. */
export function gridOf(table: HTMLTableElement): Cell[][] {
  const grid: Cell[][] = [...table.rows].map(() => []);
  for (const [top, row] of [...table.rows].entries()) {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left]) left++;
      for (const spanned of grid.slice(top, top + cell.rowSpan)) {
        for (let i = 0; i < Math.min(cell.colSpan, MOST_SPANNED); i++) spanned[left + i] = { text: '' };
      }
      grid[top][left] = cellIn(cell);
    }
  }
  return grid.map((row) => Array.from(row, (cell) => cell ?? { text: '' }));
}
