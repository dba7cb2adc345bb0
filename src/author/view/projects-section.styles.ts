import { css } from 'lit';

export const projectsStyles = css`
  .project {
    display: grid;
    grid-template-columns: 100%;
    margin-bottom: 10px;
    padding: 10px 10px 6px;
    border: 1px solid var(--rule);
    border-radius: 10px;
  }

  .project .line {
    margin-bottom: 6px;
  }

  .line > span {
    flex: 0 0 72px;
  }

  .selected {
    border-color: var(--accent);
  }

  .line > .handle {
    flex: 0 0 22px;
    align-self: stretch;
    margin-inline: -8px -4px;
    background: radial-gradient(circle, currentColor 1.2px, transparent 1.6px) center / 6px 6px space content-box;
    padding: 11px 5px;
    cursor: grab;
    touch-action: none;
  }

  [data-dragged] {
    position: relative;
    z-index: 2;
    background: var(--paper);
    box-shadow: 0 4px 20px #0004;
    opacity: 0.9;
  }

  [data-follows] {
    box-shadow: 0 -7px 0 -3px var(--accent);
  }

  [data-takes] {
    outline: 3px solid var(--accent);
  }

  .contents {
    flex: 1;
    line-height: 1.2;
  }

  .page {
    margin: 8px 0;
    padding-top: 10px;
    border-block: 1px solid var(--rule);
  }

  .page .chooser {
    display: grid;
    margin-bottom: 6px;
  }

  .page .wide {
    margin-bottom: 10px;
  }

  .items {
    margin: 0 0 8px;
    padding: 0;
    list-style: none;
  }

  .item .line {
    gap: 4px;
  }

  .item .icon {
    flex-basis: 26px;
  }

  .item select {
    flex: 1;
    min-width: 0;
  }

  .line > .grip {
    position: relative;
    flex: 0 0 56px;
    height: 42px;
    overflow: hidden;
    border-radius: 5px;
    background: var(--rule);
    cursor: grab;
    touch-action: none;
  }

  .grip img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .grip small {
    position: absolute;
    inset: auto 0 0;
    background: #000c;
    color: #fff;
    font-size: 10px;
    text-align: center;
  }

  .owner-link,
  .describe {
    margin-bottom: 6px;
  }

  .descriptions {
    max-height: 172px;
    margin: 0 -4px 8px;
    padding: 2px 4px;
    overflow: auto;
  }

  .describe img {
    flex: none;
    width: 56px;
    height: 42px;
    border-radius: 5px;
    object-fit: cover;
  }

  .line > .lifespan {
    flex-basis: 104px;
    text-align: right;
  }

  .line > :is([type='text'], [type='range'], textarea, .undo) {
    flex: 1;
  }

  .name {
    font-weight: 600;
  }

  .icon {
    flex: 0 0 30px;
    padding: 0;
  }

  .project summary {
    width: calc(100% - 84px);
    margin-bottom: 4px;
    padding: 6px 0;
  }

  .project details,
  .pin {
    grid-area: 3 / 1;
  }

  .pin {
    z-index: 1;
    place-self: start end;
    min-height: 26px;
    padding-block: 2px;
    font-size: 12px;
  }
`;
