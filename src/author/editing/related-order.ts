// Puts a list into an order in which related projects follow each other.
import { tellingTags } from '../../config/tags.js';
import type { Row } from './rows.js';
import { tagsOf } from './tag-edits.js';

/** Rows with the same telling tags, which stay together and in the owner's order. */
interface Group {
  tags: Set<string>;
  rows: Row[];
}

/** Beyond so many groups, improving the first result would make the panel wait. */
const MOST_IMPROVED = 200;

/** Being related at all counts most. The share of tags in common decides between those that are. */
function closeness(a: Group, b: Group | undefined): number {
  let shared = 0;
  for (const tag of a.tags) if (b?.tags.has(tag)) shared++;
  return shared && 2 + shared / (a.tags.size + b!.tags.size - shared);
}

/** Each next one is the closest of those that are left. */
function chained(groups: Group[]): Group[] {
  const [chain, left] = [groups.slice(0, 1), groups.slice(1)];
  while (left.length > 0) {
    const values = left.map((group) => closeness(chain.at(-1)!, group));
    chain.push(...left.splice(values.indexOf(Math.max(...values)), 1));
  }
  return chain;
}

/** Turns stretches round, and moves single groups, for as long as that brings neighbours closer. The first stays first. */
function improve(chain: Group[]): void {
  const link = (i: number, j: number): number => closeness(chain[i], chain[j]);
  const gains = (after: number, before: number): boolean => after > before + 1e-9;
  for (let hasGained = true; hasGained;) {
    hasGained = false;
    for (let i = 1; i < chain.length; i++) {
      for (let j = 0; j < chain.length; j++) {
        const broken = link(i - 1, i) + link(j, j + 1);
        if (j > i && gains(link(i - 1, j) + link(i, j + 1), broken)) {
          chain.splice(i, j + 1 - i, ...chain.slice(i, j + 1).reverse());
        } else if (
          j !== i &&
          j !== i - 1 &&
          gains(link(i - 1, i + 1) + link(j, i) + link(i, j + 1), broken + link(i, i + 1))
        ) {
          chain.splice(j < i ? j + 1 : j, 0, ...chain.splice(i, 1));
        } else {
          continue;
        }
        hasGained = true;
      }
    }
  }
}

const totalOf = (chain: Group[]): number => chain.reduce((sum, group, i) => sum + closeness(group, chain[i + 1]), 0);

/** The first project stays the first, since the owner has chosen what to open with. `undefined` if no two are related. */
export function inRelatedOrder(rows: Row[]): Row[] | undefined {
  const shared = tellingTags(rows.map((row) => ({ tags: tagsOf(row) }))).filter(({ count }) => count > 1);
  if (shared.length === 0) return undefined;
  const telling = new Set(shared.map(({ tag }) => tag.toLowerCase()));
  const byTags = new Map<string, Group>();
  for (const row of rows) {
    const tags = tagsOf(row)
      .map((tag) => tag.toLowerCase())
      .filter((tag) => telling.has(tag))
      .sort();
    if (!byTags.has(tags.join())) byTags.set(tags.join(), { tags: new Set(tags), rows: [] });
    byTags.get(tags.join())!.rows.push(row);
  }
  // Until nothing is better, so that a second press changes nothing.
  let best = [...byTags.values()];
  for (let isBetter = true; isBetter;) {
    const tries = [[...best], chained(best)];
    if (best.length <= MOST_IMPROVED) tries.forEach(improve);
    const better = tries.find((chain) => totalOf(chain) > totalOf(best) + 1e-9);
    [best, isBetter] = [better ?? best, !!better];
  }
  return best.flatMap((group) => group.rows);
}
