import { css } from 'lit';

export const publishStyles = css`
  .way {
    margin-bottom: 10px;
    padding: 2px 12px;
    border: 1px solid var(--rule);
    border-radius: 10px;
  }

  .way h4 {
    margin-top: 10px;
  }

  .way summary {
    padding: 8px 0;
  }

  .way details p,
  details.way p {
    margin-bottom: 8px;
  }

  /* The result has its room while the site is measured, so that no button moves under the pointer. */
  .site-size {
    min-height: 2lh;
  }

  .host {
    border-bottom: 1px solid var(--rule);
  }

  .host span {
    float: right;
    font-size: 12px;
    font-weight: 600;
  }

  .host small {
    display: block;
    clear: both;
    padding-left: 14px;
  }

  .fits {
    color: light-dark(#22693a, #86d19c);
  }

  .over {
    color: var(--accent);
  }

  .way a {
    padding-block: 6px;
    color: var(--accent);
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 12px;
    font-family: ui-monospace, monospace;
    overflow-wrap: anywhere;
  }

  dd {
    margin: 0;
    user-select: all;
  }

  dialog[open] {
    display: grid;
    grid-template: auto 1fr / 100%;
    justify-items: center;
    width: 100vw;
    max-width: none;
    height: 100dvh;
    max-height: none;
    padding: 10px 0 0;
    border: 0;
    background: var(--well);
    color: var(--ink);
    font: 13px/1.4 system-ui, sans-serif;
  }

  iframe {
    max-width: 100%;
    height: 100%;
    border: 0;
  }
`;
