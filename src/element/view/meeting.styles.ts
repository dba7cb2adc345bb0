import { css } from 'lit';

export const meetingStyles = css`
  [part='meeting'] {
    background: radial-gradient(closest-side, var(--_ground) 40%, transparent);
    padding: 6px 16px;
    font-style: italic;
  }
`;
