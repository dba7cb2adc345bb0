// Why a link would lead a visitor nowhere.
import { LINK_SCHEMES } from '../../config/read-url.js';
import { completedLink, isHandle } from './typed-link.js';

/** A `relative` link is right on a site that has that page or file, and the others never are. */
export type LinkFault = 'handle' | 'local' | 'incomplete' | 'relative';

const ON_DISK = /^(file:|[a-z]:[\\/]|\\\\|~\/|\/(Users|Volumes)\/)/i;
const OWN_COMPUTER = /^(https?:\/\/)?(localhost|127\.0\.0\.1|192\.168\.\d+\.\d+)(?![\w.-])/i;
const WHOLE =
  /^((https?:)?\/\/([^\s/?#.]+\.)+[^\s/?#.]{2,}|https?:\/\/\d+(\.\d+){3}|mailto:[^\s@]+@[^\s@]+\.[^\s@.]{2,}|tel:.*\d.*)([/?#].*)?$/i;

export function faultOfLink(typed: string): LinkFault | undefined {
  const link = completedLink(typed).trim();
  // The studio's pages have no anchors but their top, and a mail may leave its address to the visitor.
  if (/^(#(top)?|mailto:\?.+|)$/.test(link)) return undefined;
  if (isHandle(link)) return 'handle';
  if (ON_DISK.test(link) || OWN_COMPUTER.test(link)) return 'local';
  if (WHOLE.test(link)) return undefined;
  if (LINK_SCHEMES.test(link) || /^(\w+;?\/\/|\/\/|www\b)/i.test(link)) return 'incomplete';
  // Any other scheme is refused as unsafe, with a warning of its own.
  return /^[a-z][a-z\d+.-]*:/i.test(link) ? undefined : 'relative';
}

/** Whether a page of the studio's own site has nothing at this link. `paths` are those of the site's files. */
export function leadsNowhere(link: string, paths: ReadonlySet<string>): boolean {
  const fault = faultOfLink(link);
  if (fault !== 'relative') return fault !== undefined;
  const path = link.trim().replace(/^\.?\/|[?#].*/g, '');
  return (
    link.trim().startsWith('#') || ![path, `${path.replace(/[^/]$/, '$&/')}index.html`].some((each) => paths.has(each))
  );
}
