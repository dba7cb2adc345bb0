import * as React from 'react';
import { nameOf, type Row } from '../../author/editing/rows.js';
import { isOpen as isUnanswered, listed, quoted, type Answers, type Choice } from '../../author/import/imported.js';
import type { Editing } from './attributes.js';
import { attributesFrom, jsonFor } from './exchange.js';
import { ImportChoices } from './import-choices.js';
import { importText } from './load-importer.js';
import { blocksFrom } from './text-blocks.js';
import { __, _n, Button, Notice, PanelBody, sprintf, TextareaControl, wp } from './wordpress.js';

function summaryOf(rows: Row[] | undefined): string {
  if (!rows) return __('Imported the settings.', 'resonance-field');
  /* translators: %d is a number of projects. */
  return sprintf(_n('Imported %d project.', 'Imported %d projects.', rows.length, 'resonance-field'), rows.length);
}

/** Takes what the studio exports, and gives what it imports. */
export function StudioPanel({
  values,
  set,
  projects,
  clientId,
}: Editing & { projects: Row[]; clientId: string }): React.ReactNode {
  const [pasted, setPasted] = React.useState('');
  const [isOpen, setOpen] = React.useState(false);
  const [outcome, setOutcome] = React.useState<{ status: string; messages: string[] }>();
  const [asked, setAsked] = React.useState<{ choices: Choice[]; answers: Answers }>({ choices: [], answers: {} });
  const blocks = wp.data.useSelect((select) => select('core/block-editor').getBlocks(clientId), [clientId]);
  const presets = wp.data.useSelect((select) => select('core/block-editor').getSettings(), []);
  const { replaceInnerBlocks } = wp.data.useDispatch('core/block-editor');

  const take = async (answers: Answers): Promise<void> => {
    const { edits, notes, slug, doubt, choices = [] } = await importText(pasted, answers);
    setAsked({ choices, answers });
    if (choices.some(isUnanswered))
      return setOutcome({ status: 'info', messages: [__('Nothing is imported until you choose.', 'resonance-field')] });
    if (edits && doubt && !answers.isConfirmed) {
      const names = edits.projects ? listed(edits.projects.map(nameOf).map(quoted)) : '';
      return setOutcome({ status: 'warning', messages: [__('Is this your list?', 'resonance-field'), doubt, names] });
    }
    if (!edits)
      return setOutcome({ status: 'error', messages: [__('Nothing was imported.', 'resonance-field'), ...notes] });
    set(attributesFrom(edits, values, projects));
    replaceInnerBlocks(clientId, blocksFrom(edits, blocks));
    const advice = slug
      ? [__('The links are slugs. The studio can ask what comes before them.', 'resonance-field')]
      : [];
    setOutcome({ status: 'success', messages: [summaryOf(edits.projects), ...notes, ...advice] });
  };

  return (
    <PanelBody title={__('Studio', 'resonance-field')} opened={isOpen} onToggle={setOpen}>
      <TextareaControl
        label={__('Paste from the studio', 'resonance-field')}
        help={__('Its JSON or HTML, or spreadsheet cells.', 'resonance-field')}
        value={pasted}
        onChange={(text: string) => {
          setPasted(text);
          setOutcome(undefined);
          setAsked({ choices: [], answers: {} });
        }}
      />
      <p>
        <Button variant="secondary" onClick={() => take({})}>
          {__('Import', 'resonance-field')}
        </Button>{' '}
        {outcome?.status === 'warning' && (
          <Button variant="secondary" onClick={() => take({ ...asked.answers, isConfirmed: true })}>
            {__('Import it anyway', 'resonance-field')}
          </Button>
        )}
      </p>
      <ImportChoices choices={asked.choices} onAnswer={(answers) => take({ ...asked.answers, ...answers })} />
      {outcome && (
        <Notice status={outcome.status} isDismissible={false}>
          {outcome.messages.join(' ')}
        </Notice>
      )}
      <TextareaControl
        label={__('Copy into the studio', 'resonance-field')}
        readOnly
        value={isOpen ? jsonFor(values, projects, blocks, presets) : ''}
        onChange={() => {}}
      />
    </PanelBody>
  );
}
