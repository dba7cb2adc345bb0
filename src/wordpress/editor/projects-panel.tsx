import * as React from 'react';
import type { Row } from '../../author/editing/rows.js';
import { WEIGHT } from '../../config/project.js';
import type { Attributes, Editing } from './attributes.js';
import { wp } from './wordpress.js';

const { Button, Notice, PanelBody, RangeControl, SelectControl, TextControl } = wp.components;
const { __ } = wp.i18n;

function PostSource({ values, set }: Editing): React.ReactNode {
  const types = wp.data.useSelect((select) => select('core').getPostTypes({ per_page: -1 }), []) ?? [];
  const options = types
    .filter(({ viewable, slug }) => viewable && slug !== 'attachment')
    .map(({ slug, name }) => ({ value: slug, label: name }));
  const help = __('Its name or slug. Leave it empty for all.', 'resonance-field');
  return (
    <>
      <SelectControl
        label={__('Post type', 'resonance-field')}
        options={options}
        value={values.postType}
        onChange={(postType) => set({ postType })}
      />
      <TextControl
        label={__('Category', 'resonance-field')}
        help={help}
        value={values.category}
        onChange={(category) => set({ category })}
      />
      <TextControl
        label={__('Tag', 'resonance-field')}
        help={help}
        value={values.tag}
        onChange={(tag) => set({ tag })}
      />
      <RangeControl
        label={__('Number of projects', 'resonance-field')}
        min={1}
        max={100}
        step={1}
        value={values.number}
        onChange={(number) => set({ number })}
      />
    </>
  );
}

function TypedProject({
  row,
  change,
  remove,
}: {
  row: Row;
  change(values: Row): void;
  remove(): void;
}): React.ReactNode {
  const text = (
    key: 'name' | 'url' | 'description' | 'tags' | 'color' | 'at',
    label: string,
    placeholder?: string,
  ): React.ReactNode => (
    <TextControl
      label={label}
      placeholder={placeholder}
      value={`${row[key] ?? ''}`}
      onChange={(value) => change({ [key]: value })}
    />
  );
  return (
    <PanelBody title={`${row.name || __('New project', 'resonance-field')}`} initialOpen={!row.name}>
      {text('name', __('Name', 'resonance-field'))}
      {text('url', __('Link', 'resonance-field'), 'https://')}
      <RangeControl
        label={__('Importance', 'resonance-field')}
        min={WEIGHT.min}
        max={WEIGHT.max}
        step={WEIGHT.step}
        value={Number(row.weight ?? WEIGHT.default)}
        onChange={(weight) => change({ weight })}
      />
      {text('description', __('Description', 'resonance-field'))}
      {text('tags', __('Tags', 'resonance-field'))}
      {text('color', __('Color', 'resonance-field'), '#3a7ca5')}
      {text('at', __('Starts at', 'resonance-field'), '30% 40%')}
      <Button variant="link" isDestructive onClick={remove}>
        {__('Remove this project', 'resonance-field')}
      </Button>
    </PanelBody>
  );
}

function TypedList({ values: { projects }, set }: Editing): React.ReactNode {
  // A removal shifts the rows, so all are mounted anew rather than left with another's open state.
  const [removals, setRemovals] = React.useState(0);
  const remove = (index: number): void => {
    setRemovals(removals + 1);
    set({ projects: projects.toSpliced(index, 1) });
  };
  return (
    <>
      {projects.map((row, index) => (
        <TypedProject
          key={`${removals} ${index}`}
          row={row}
          change={(changed) => set({ projects: projects.with(index, { ...row, ...changed }) })}
          remove={() => remove(index)}
        />
      ))}
      <Button variant="secondary" onClick={() => set({ projects: [...projects, {}] })}>
        {__('Add a project', 'resonance-field')}
      </Button>
    </>
  );
}

export function ProjectsPanel({ hasNone, ...editing }: Editing & { hasNone: boolean }): React.ReactNode {
  const { values, set } = editing;
  const sources = [
    { value: 'posts', label: __('This site’s content', 'resonance-field') },
    { value: 'list', label: __('A list that I type', 'resonance-field') },
  ];
  return (
    <PanelBody title={__('Projects', 'resonance-field')}>
      <SelectControl
        label={__('Projects come from', 'resonance-field')}
        options={sources}
        value={values.source}
        onChange={(source) => set({ source: source as Attributes['source'] })}
      />
      {values.source === 'list' ? <TypedList {...editing} /> : <PostSource {...editing} />}
      {hasNone && values.source === 'posts' && (
        <Notice status="warning" isDismissible={false}>
          {__('Nothing that is published matches this.', 'resonance-field')}
        </Notice>
      )}
    </PanelBody>
  );
}
