// Which of a photographer's keywords make good tags. A library's hundreds would bury the gallery's buttons.
import { tellingTags } from '../../config/tags.js';

/** A keyword, in the spelling that came first, and the indexes of the projects that have it. */
export interface Keyword {
  keyword: string;
  holders: number[];
}

export interface KeywordChoice {
  /** How many different keywords there are. */
  count: number;
  /** Those that become tags at once. */
  chosen: string[];
  /** With very many, those that join projects, the chosen ones first. Else none. */
  offered: Keyword[];
}

/** Up to so many different keywords, all become tags. */
const MOST_TAKEN_WHOLE = 20;
const MOST_CHOSEN = 8;
const MOST_OFFERED = 40;

function keywordsIn(lists: string[][]): Keyword[] {
  const found = new Map<string, Keyword>();
  for (const [index, list] of lists.entries()) {
    for (const keyword of list) {
      const entry = found.get(keyword.toLowerCase()) ?? { keyword, holders: [] };
      if (entry.holders.at(-1) !== index) entry.holders.push(index);
      found.set(keyword.toLowerCase(), entry);
    }
  }
  return [...found.values()];
}

/** Each next one joins the most projects that none joins yet. One that joins the same as another adds nothing. */
function covering(joining: Keyword[]): Keyword[] {
  const [chosen, joined] = [[] as Keyword[], new Set<number>()];
  const gainOf = ({ holders }: Keyword): number => holders.filter((index) => !joined.has(index)).length;
  for (let left = joining; left.length > 0 && chosen.length < MOST_CHOSEN;) {
    const gains = left.map(gainOf);
    const best = left[gains.indexOf(gains.reduce((a, b) => Math.max(a, b)))];
    chosen.push(best);
    for (const index of best.holders) joined.add(index);
    left = left.filter(({ holders }) => holders.join() !== best.holders.join());
  }
  return chosen;
}

/** `lists` has the keywords of each project. */
export function chooseKeywords(lists: string[][]): KeywordChoice {
  const all = keywordsIn(lists);
  const spelled = (keywords: Keyword[]): string[] => keywords.map(({ keyword }) => keyword);
  if (all.length <= MOST_TAKEN_WHOLE) return { count: all.length, chosen: spelled(all), offered: [] };
  // Such as the photographer's name, a keyword that nearly all have tells nothing.
  const projects = lists.map((list) => ({ tags: [...new Set(list.map((keyword) => keyword.toLowerCase()))] }));
  const telling = new Set(tellingTags(projects).map(({ tag }) => tag));
  const joining = all
    .filter(({ keyword, holders }) => holders.length > 1 && telling.has(keyword.toLowerCase()))
    .sort((a, b) => b.holders.length - a.holders.length);
  const chosen = covering(joining);
  const offered = [...new Set([...chosen, ...joining])].slice(0, MOST_OFFERED);
  return { count: all.length, chosen: spelled(chosen), offered };
}
