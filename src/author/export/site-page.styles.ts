const PLAY = `content: ''; position: absolute; z-index: 1; width: 3.5rem; height: 3.5rem; border-radius: 50%; pointer-events: none;
  background: #000b url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'%3E%3Cpath d='M9.5 7v10l8-5z' fill='%23fff'/%3E%3C/svg%3E"); box-shadow: 0 0 0 1px #fff6`;

/** For a project's page, beside the gallery's style sheet. */
export const PROJECT_CSS = `body { margin: 0 }
main { position: relative; overflow-wrap: anywhere }
main a { color: inherit; text-underline-offset: 0.25em }
.home { position: absolute; z-index: 1; inset-block-start: 2.1rem; inset-inline: 5% calc(5% + 3.5rem); pointer-events: none }
.home a { display: inline-block; max-width: 100%; padding-block: 0.5rem; overflow: hidden; text-decoration: none; text-overflow: ellipsis; white-space: nowrap; pointer-events: auto }
.home a:hover { text-decoration: underline }
.home a::before { content: '← ' / '' }
[dir=rtl] .home a::before { content: '→ ' / '' }
main > resonance-field { position: relative; padding-top: 5.5rem }
.work p:not(resonance-project *) { max-width: 38rem; margin: 0 0 1em; font-size: 1.125rem; line-height: 1.55 }
.work header p.line { margin-bottom: 1.5em; font-size: 1rem; letter-spacing: 0.02em }
.work .text { margin-bottom: max(2rem, 5cqw) }
.work resonance-project { font-weight: 400 }
.work resonance-project a[type^=video]::before { ${PLAY}; margin: 0.9rem }
.film { margin: 0 0 max(2.75rem, 6.5cqw); padding-inline: max(0px, 50% - 28rem); box-sizing: border-box; font-size: clamp(0.875rem, 1.1cqw, 1.25rem) }
.film > :is(a, iframe) { position: relative; display: grid; place-items: center; box-sizing: border-box; width: 100%; aspect-ratio: 16 / 9; margin-bottom: 0.7em; border: 0; border-radius: var(--resonance-radius, 6px); background: #1c1d21; color: #fff; text-decoration: none }
.film > a { padding-top: 6rem; outline: 1px solid #fff2; outline-offset: -1px }
.film > a:focus-visible { outline: 2px solid CanvasText; outline-offset: 5px }
.film > a::before { ${PLAY}; top: calc(50% - 2.25rem) }
main > .related { display: flex; flex-wrap: wrap; align-items: start; justify-content: center; gap: 4.5rem max(7%, 3.75rem); box-sizing: border-box; height: auto; padding: 3rem 5% 5rem }
.related h2 { flex: 0 0 100%; margin: 0 0 -1.5rem; padding-top: 1.5rem; border-top: 1px solid color-mix(in srgb, currentcolor 25%, transparent); font-size: 1.375rem; font-weight: inherit; text-align: center }
.related resonance-project { display: block; flex: 0 1 max(19%, min(9rem, 50% - 2rem)); line-height: 1.3 }
.related resonance-project a { display: block; text-decoration: none }
.related resonance-project a:hover { text-decoration: underline }
.related img { display: block; width: 100%; height: auto; aspect-ratio: 4 / 3; margin-bottom: 0.6em; border-radius: var(--resonance-radius, 6px); object-fit: cover }
.related [aria-current] { font-weight: 600 }`;
