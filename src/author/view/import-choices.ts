import { css, html, nothing, type TemplateResult } from 'lit';
import { counted, isOpen, listed, quoted, type Answers, type Choice, type Option } from '../import/imported.js';
import { button } from './way.js';

export const choiceStyles = css`
  .options {
    display: grid;
    gap: 6px;
    margin-bottom: 12px;
  }

  .options button {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 2px 8px;
    align-items: baseline;
    padding: 8px 10px;
    font-weight: 400;
    text-align: start;
  }

  .options [aria-pressed='false'] {
    border-color: var(--edge);
    background: var(--paper);
  }

  .options [aria-pressed='false']:hover {
    border-color: var(--accent);
  }

  .options [aria-pressed='true'] small {
    color: inherit;
  }

  .options .names {
    grid-column: 1 / -1;
  }
`;

/** The ways to read an import, each with the first names that it gives. Pressing one imports it. */
export function importChoices(
  choices: Choice[],
  answer: (answers: Answers) => void,
  dismiss: () => void,
): TemplateResult {
  const option = ({ label, names, answers, isChosen }: Option): TemplateResult => html`
    <button aria-pressed=${isChosen} @click=${() => answer(answers)}>
      <b>${label}</b> <small>${counted(names.length, 'project')}</small>
      <small class="names">${listed(names.map(quoted))}</small>
    </button>
  `;
  const choice = ({ question, options }: Choice): TemplateResult => html`
    <div class="options" role="group" aria-label=${question}><b>${question}</b>${options.map(option)}</div>
  `;
  return html`
    ${choices.map(choice)}
    ${choices.some(isOpen) ? html`<div class="buttons">${button('Leave it', dismiss)}</div>` : nothing}
  `;
}
