import { css } from 'lit';

export const importStyles = css`
  .chooser {
    position: relative;
    display: inline-grid;
    place-items: center;
    min-height: 30px;
    padding: 0 9px;
    border: 1px dashed var(--edge);
    border-radius: 7px;
  }

  .chooser input {
    position: absolute;
    inset: 0;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  .chooser:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  .importing,
  .folder-choice {
    margin-bottom: 6px;
  }

  .importing .chooser {
    flex: 1;
    min-height: 44px;
    font-weight: 600;
  }

  .pasting {
    align-items: end;
    margin-bottom: 8px;
  }

  .pasting label {
    flex: 1;
    margin: 0;
  }

  .aside {
    margin-bottom: 14px;
  }

  .thumbnail {
    flex: none;
    width: 40px;
    height: 40px;
    padding: 0;
  }

  .thumbnail:has(img) {
    border: 0;
  }

  .thumbnail img {
    width: 40px;
    height: 40px;
    border-radius: 7px;
    object-fit: cover;
  }

  .notice.questions {
    background: var(--well);
  }

  .questions .buttons button {
    border-color: var(--edge);
    background: var(--paper);
  }

  .read {
    overflow-x: auto;
  }

  table {
    min-width: 100%;
    border-collapse: collapse;
    font-size: 12px;
  }

  th,
  td {
    padding: 4px 8px 4px 0;
    border-bottom: 1px solid var(--rule);
    text-align: start;
  }

  td,
  th span {
    max-width: 150px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  th span {
    display: block;
  }

  th select {
    width: 104px;
    font-weight: 400;
  }

  .unused {
    color: var(--soft);
    text-decoration: line-through;
  }
`;
