const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => `${cell}`.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');
const FREE_ONLY = ' Only on a free field.';

/** A description's first paragraph is its cell. Any others stand under the table. */
function described(title, entries) {
  const rows = entries.map(({ name, description }) => [name ? code(name) : '(default)', ...description.split('\n\n')]);
  const notes = rows.flatMap(([name, , ...more]) => more.map((text) => `- ${name}: ${text.replace(/\s+/g, ' ')}`));
  const cells = rows.map((each) => each.slice(0, 2));
  return [table([title, 'meaning'], cells), notes.join('\n')].join('\n\n').trim();
}

function valuesOf(rule) {
  if (rule?.options) return rule.options.map(code).join(', ');
  if (rule?.step) return `${rule.min} to ${rule.max} ${rule.unit ?? ''}`.trim();
  return rule?.default === false ? 'flag' : 'text';
}

const defaultOf = (rule) => (rule?.default === false ? 'off' : (rule?.default ?? 'none'));

const attributeTable = (attributes, tuning) =>
  table(
    ['attribute', 'default', 'values', 'meaning'],
    attributes.map(({ name, fieldName, description }) => [
      code(name),
      defaultOf(tuning[fieldName]),
      name === 'preset' ? 'the [presets](looks.md#presets)' : valuesOf(tuning[fieldName]),
      description.replace(FREE_ONLY, ''),
    ]),
  );

const isFreeOnly = ({ description }) => description.endsWith(FREE_ONLY);
const isForAll = (attribute) => !isFreeOnly(attribute);

const signature = ({ name, kind, parameters = [] }) =>
  kind === 'method' ? `${name}(${parameters.map((each) => each.name + (each.optional ? '?' : '')).join(', ')})` : name;

/** docs/reference.md, from the manifest's two elements, the table of tuning values and the warning codes. */
export const referencePage = ([field, project], tuning, warnings) => `# Reference

<!-- Generated from the source by \`npm run manifest\`. -->

[The free field](free-field.md#terms) explains the terms node, chip, pin and card.

## Attributes of \`<resonance-field>\`

- A *flag* is on if it is present, unless its value is \`"false"\`.
- Removing an attribute restores the default, or the preset's value.
- Each has a camelCase property. Setting it writes the attribute (\`projects\` aside), and reading it gives the value in effect.
- After \`await field.updateComplete\`, the next frame shows a change; on a moving field it may take a frame or two more.

### In every layout

${attributeTable(field.attributes.filter(isForAll), tuning)}

### Only on a free field

${attributeTable(field.attributes.filter(isFreeOnly), tuning)}

## A project

These are the attributes and properties of \`<resonance-project>\`, and the keys in JSON. Only a name is needed.

${described('key', project.attributes)}

## Methods and read-only properties

${described(
  'member',
  field.members.filter((member) => !member.attribute).map((member) => ({ ...member, name: signature(member) })),
)}

## Events

All are \`CustomEvent\`s that bubble and are composed. \`ResonanceEventMap\` has their types.

${described('event', field.events)}

## Slots

${described('slot', field.slots)}

## Parts

${described('part', field.cssParts)}

## Custom properties

The default stands last.

${described('property', field.cssProperties)}

## Warnings

Each shows in the console and comes as \`field-warning\`. [Projects](projects.md#limits) has the limits of a list.

${table(
  ['code', 'cause', 'result'],
  warnings.map(([name, meaning]) => [code(name), ...meaning.split(/(?<=\.) /)]),
)}
`;
