import { css } from 'lit';

export const tuningStyles = css`
  .presets {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 6px;
    margin-bottom: 8px;
  }

  .presets[role] {
    grid-template-columns: repeat(3, 1fr);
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
