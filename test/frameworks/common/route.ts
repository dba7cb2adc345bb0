import type { ResonanceEventMap, ResonanceField } from 'resonance-field';

export function route(event: ResonanceEventMap['node-open'], navigate: (path: string) => unknown): void {
  const { url, project } = event.detail;
  const target = project.target ?? (event.target as ResonanceField).target ?? '_self';
  const to = url === null ? null : new URL(url, document.baseURI);
  if (to?.origin !== location.origin || target !== '_self') return;
  event.preventDefault();
  navigate(to.pathname + to.search + to.hash);
}
