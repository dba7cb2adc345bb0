import { css } from 'lit';

export const lookStyles = css`
  .presets {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
    margin-bottom: 16px;
  }

  .presets button {
    padding: 0 0 4px;
    overflow: hidden;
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

  .control label {
    font-weight: 550;
  }

  .control > :is([type='range'], small) {
    grid-column: 1 / -1;
  }

  .control > :is(select, [type='text']) {
    width: 150px;
  }
`;
