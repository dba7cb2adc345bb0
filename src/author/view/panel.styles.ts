import { css } from 'lit';

/** Adopted by the page while the panel is open, so that the panel stands beside the field and not over it. */
export const roomForPanel = css`
  @media (width >= 800px) {
    html {
      margin-right: 380px !important;
    }
  }

  @media (width < 800px) {
    html {
      padding-bottom: 55dvh !important;
    }
  }
`;

export const panelStyles = css`
  :host {
    display: contents;
  }

  * {
    box-sizing: border-box;
  }

  [hidden] {
    display: none !important;
  }

  aside {
    --paper: light-dark(#fdfcfa, #1d1e23);
    --well: light-dark(#f3f0eb, #292b32);
    --ink: light-dark(#1f1d1a, #eeebe5);
    --soft: light-dark(#625d55, #b0aca4);
    --rule: light-dark(#e2ddd4, #383a42);
    --edge: light-dark(#8f897e, #7b7d86);
    --accent: light-dark(#ad4a20, #f0956b);
    all: initial;
    color-scheme: inherit;
    box-sizing: border-box;
    position: fixed;
    inset: auto 12px 12px auto;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--rule);
    border-radius: 12px;
    background: var(--paper);
    box-shadow: 0 4px 32px #0002;
    color: var(--ink);
    font: 13px/1.4 system-ui, sans-serif;
    accent-color: var(--accent);
  }

  .open {
    inset: 0 0 0 auto;
    width: 380px;
    border-width: 0 0 0 1px;
    border-radius: 0;
    box-shadow: none;
  }

  .bar,
  .line,
  .draft {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .bar {
    justify-content: space-between;
    gap: 16px;
    padding: 10px 16px;
  }

  h2 {
    margin: 0;
    font-size: 15px;
  }

  p {
    margin: 0;
  }

  .body {
    flex: 1;
    overflow: hidden auto;
    overscroll-behavior: contain;
    padding: 0 16px;
    border-block: 1px solid var(--rule);
  }

  .body > details {
    padding-bottom: 4px;
    border-top: 1px solid var(--rule);
  }

  .body > details > summary {
    padding: 12px 0 8px;
    font-size: 14px;
    font-weight: 650;
  }

  .foot {
    padding: 10px 16px;
  }

  @media (width < 800px) {
    .open {
      inset: auto 0 0;
      width: auto;
      height: 55dvh;
      border-width: 1px 0 0;
      border-radius: 14px 14px 0 0;
    }
  }
`;
