import * as React from 'react';
import { listed, quoted, type Answers, type Choice, type Option } from '../../author/import/imported.js';
import { _n, Button, sprintf } from './wordpress.js';

const GROUP_STYLE = { display: 'grid', gap: 8, marginBottom: 16 } as const;
const OPTION_STYLE = {
  display: 'block',
  height: 'auto',
  padding: '8px 12px',
  textAlign: 'start',
  whiteSpace: 'normal',
  overflowWrap: 'anywhere',
} as const;

/** The ways to read an import, each with the first names that it gives. Pressing one imports it. */
export function ImportChoices({
  choices,
  onAnswer,
}: {
  choices: Choice[];
  onAnswer(answers: Answers): void;
}): React.ReactNode {
  const option = ({ label, names, answers, isChosen }: Option, index: number): React.ReactNode => {
    /* translators: %d is a number of projects. */
    const count = sprintf(_n('%d project', '%d projects', names.length, 'resonance-field'), names.length);
    return (
      <Button
        key={index}
        variant={isChosen ? 'primary' : 'secondary'}
        aria-pressed={isChosen}
        style={OPTION_STYLE}
        onClick={() => onAnswer(answers)}
      >
        <strong>{label}</strong> ({count})
        <br />
        {listed(names.map(quoted))}
      </Button>
    );
  };
  return choices.map(({ question, options }) => (
    <div key={question} role="group" aria-label={question} style={GROUP_STYLE}>
      <strong>{question}</strong>
      {options.map(option)}
    </div>
  ));
}
