import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ROLES, type Answers, type Role, type Table } from '../import/imported.js';
import { inputOf } from './control.js';

const ROLE_NAMES: Record<Role, string> = {
  name: 'Name',
  url: 'Link',
  slug: 'End of the link',
  description: 'Description',
  image: 'Image',
  tags: 'Tags',
  weight: 'Importance',
  color: 'Colour',
  shape: 'Shape',
  at: 'Position',
  target: 'Link target',
  lang: 'Language',
  id: 'Id',
};
const LONGEST_CELL = 80;

/** The first rows as they were read, with a switch for the header and a choice of role for each column. */
export function importTable(
  { hasHeader, columns, rows, count }: Table,
  answers: Answers,
  answer: (answers: Answers) => void,
): TemplateResult {
  const setRole = (name: string) => (event: Event) => {
    const role = (inputOf(event).value || null) as Role | null;
    // A role belongs to one column, so the column that was given it before goes back to the guess.
    const others = Object.entries(answers.roles ?? {}).filter(([, other]) => other === null || other !== role);
    answer({ roles: { ...Object.fromEntries(others), [name]: role } });
  };
  const heading = ({ name, role }: Table['columns'][number]): TemplateResult => html`
    <th scope="col" class="column">
      <label>
        <span dir="auto">${name}</span>
        <select @change=${setRole(name)}>
          <option value="" .selected=${live(role === null)}>Leave out</option>
          ${ROLES.map((each) => html`<option value=${each} .selected=${live(each === role)}>${ROLE_NAMES[each]}</option>`)}
        </select>
      </label>
    </th>
  `;
  const cell = (text: string, i: number): TemplateResult =>
    html`<td dir="auto" class=${columns[i].role ? '' : 'unused'}>${text.slice(0, LONGEST_CELL)}</td>`;
  // The columns get other names, so the answers about them no longer hold.
  const toggleHeader = (event: Event): void =>
    answer({ hasHeader: inputOf(event).checked, roles: undefined, isConfirmed: false });
  return html`
    ${hasHeader === undefined ? nothing : html`<label class="line"><input id="hasHeader" type="checkbox" .checked=${live(hasHeader)} @change=${toggleHeader} /> The first row is a header</label>`}
    <div class="read" role="region" aria-label="What was read" tabindex="0">
      <table>
        <thead><tr>${columns.map(heading)}</tr></thead>
        <tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody>
      </table>
    </div>
    ${count > rows.length ? html`<p class="help">The first ${rows.length} of ${count} rows.</p>` : nothing}
  `;
}
