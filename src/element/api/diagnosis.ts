import type { Warning } from '../../config/warning.js';

export const UNSUPPORTED: Warning = {
  code: 'unsupported',
  message: 'This browser lacks color-mix() or layout, so the plain links show. Open the page in a newer browser.',
};

/** Tells of a field that the page displays but gives no room. */
export function roomWarnings(host: HTMLElement): Warning[] {
  if (host.getClientRects().length === 0) return [];
  const lacking = [host.clientWidth === 0 && 'width', host.clientHeight === 0 && 'height'].filter(Boolean);
  if (lacking.length === 0) return [];
  const message = `The field has no ${lacking.join(' or ')}, so it cannot be seen. Give it display: block and a size, and its parent room.`;
  return [{ code: 'no-room', message }];
}
