import { css } from 'lit';

export const lookStyles = css`
  .layouts {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px;
    margin-bottom: 10px;
  }

  .layouts label {
    padding: 8px 10px;
    border: 1px solid var(--rule);
    border-radius: 10px;
    cursor: pointer;
  }

  .layouts label:has(:checked) {
    border-color: var(--accent);
  }

  .layouts input {
    margin: 0 4px 0 0;
    vertical-align: -2px;
  }

  .layouts small {
    display: block;
    margin-top: 2px;
  }

  .presets {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 6px;
    margin-bottom: 16px;
  }

  .presets button {
    padding: 0 0 4px;
    overflow: hidden;
  }

  .segments {
    display: flex;
    width: 216px;
    padding: 2px;
    border-radius: 8px;
    background: var(--well);
  }

  .segments label {
    position: relative;
    flex: 1;
    padding: 4px 0;
    border: 1px solid transparent;
    border-radius: 6px;
    text-align: center;
  }

  .segments input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  .segments label:has(:checked) {
    border-color: var(--accent);
    background: var(--paper);
    font-weight: 600;
  }

  @media (forced-colors: active) {
    .segments label:has(:checked) {
      text-decoration: underline;
    }
  }

  .swatches {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 6px 0;
  }

  .presets canvas {
    display: block;
    width: 100%;
    aspect-ratio: 3 / 2;
    margin-bottom: 4px;
  }

  .more > summary {
    padding: 6px 0 12px;
    color: var(--soft);
  }

  .styled {
    margin-bottom: 8px;
  }

  .line.styled > :first-child {
    flex: 0 0 76px;
    color: inherit;
    font-size: inherit;
  }

  .styled select {
    width: 140px;
  }

  .control {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    margin-bottom: 12px;
  }

  .control > :is(label, b) {
    font-weight: 550;
  }

  .control > :is([type='range'], small, .swatches) {
    grid-column: 1 / -1;
  }

  .control > :is(select, [type='text']) {
    width: 150px;
  }

  #palette {
    width: 216px;
  }
`;
