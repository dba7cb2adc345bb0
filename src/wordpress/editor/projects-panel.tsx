import * as React from 'react';
import { NEW_TUNING, switchingLayout, tuningOf, withoutDefaults, type Attributes, type Editing } from './attributes.js';
import { AROUND_BLOCKS } from './transforms.js';
import { TypedList } from './typed-list.js';
import { __, Notice, PanelBody, RangeControl, SelectControl, TextControl, wp } from './wordpress.js';

/** A free field has its order with the other values that tune it. */
function GalleryOrder({ values, set }: Editing): React.ReactNode {
  const orders = [
    { value: '', label: __('Newest first', 'resonance-field') },
    { value: 'related', label: __('Related ones together', 'resonance-field') },
  ];
  const choose = (order: string): void =>
    set({ tuning: withoutDefaults({ ...values.tuning, order: order ? 'related' : 'shuffle' }) });
  return (
    <SelectControl
      label={__('Order of projects', 'resonance-field')}
      help={__('Rings meet between neighbors that share a category or tag.', 'resonance-field')}
      options={orders}
      value={tuningOf(values).order === 'related' ? 'related' : ''}
      onChange={choose}
    />
  );
}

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
      {tuningOf(values).layout !== 'free' && <GalleryOrder values={values} set={set} />}
    </>
  );
}

export function ProjectsPanel({ hasNone, ...editing }: Editing & { hasNone: boolean }): React.ReactNode {
  const { values, set } = editing;
  const sources = [
    { value: 'posts', label: __('This site’s content', 'resonance-field') },
    { value: 'list', label: __('Pictures or a list of my own', 'resonance-field') },
    { value: 'blocks', label: __('The blocks inside', 'resonance-field') },
  ];
  const layouts = [
    { value: 'gallery', label: __('Gallery', 'resonance-field') },
    { value: 'free', label: __('Free field', 'resonance-field') },
  ];
  const chooseSource = (source: string): void => {
    const { tuning, height } = AROUND_BLOCKS;
    const style = { ...AROUND_BLOCKS.style, ...values.style, dimensions: undefined };
    if (source === 'blocks') set({ source, tuning, height, style });
    else
      set({
        source: source as Attributes['source'],
        ...(values.source === 'blocks' && { tuning: NEW_TUNING.gallery }),
      });
  };
  return (
    <PanelBody title={__('Projects', 'resonance-field')}>
      <SelectControl
        label={__('Projects come from', 'resonance-field')}
        options={sources}
        value={values.source}
        onChange={chooseSource}
      />
      {values.source === 'blocks' ? (
        <p>
          {__(
            'Put a Gallery, a Query Loop or other blocks with pictures into the field. Wider gaps leave more water.',
            'resonance-field',
          )}
        </p>
      ) : (
        <SelectControl
          label={__('Shown as', 'resonance-field')}
          options={layouts}
          value={tuningOf(values).layout}
          onChange={(layout) => set(switchingLayout(values, layout as 'gallery' | 'free'))}
        />
      )}
      {values.source === 'list' && <TypedList {...editing} />}
      {values.source === 'posts' && <PostSource {...editing} />}
      {hasNone && values.source === 'posts' && (
        <Notice status="warning" isDismissible={false}>
          {__('Nothing that is published matches this.', 'resonance-field')}
        </Notice>
      )}
    </PanelBody>
  );
}
