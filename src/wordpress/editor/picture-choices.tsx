import * as React from 'react';
import { LIGHT_VIEWER } from '../../author/editing/finishes.js';
import { tuningOf, type Editing } from './attributes.js';
import { __, SelectControl } from './wordpress.js';

export const PICTURE_KEYS = ['pictureSize', 'gap', 'radius', 'viewerBackground'] as const;

/** How the pictures hang and open, with the studio's words and values. */
export function PictureChoices({ values, set }: Editing): React.ReactNode {
  const { layout, viewer } = tuningOf(values);
  const choice = (key: (typeof PICTURE_KEYS)[number], label: string, words: [string, string][]): React.ReactNode => {
    const options = words.map(([value, word]) => ({ value, label: word }));
    // An import may bring any CSS value.
    if (!options.some(({ value }) => value === values[key])) options.push({ value: values[key], label: values[key] });
    return (
      <SelectControl label={label} options={options} value={values[key]} onChange={(value) => set({ [key]: value })} />
    );
  };
  return (
    <>
      {layout === 'gallery' && (
        <>
          {choice('pictureSize', __('Picture size', 'resonance-field'), [
            ['0.7', __('Small', 'resonance-field')],
            ['', __('Medium', 'resonance-field')],
            ['1.4', __('Large', 'resonance-field')],
          ])}
          {choice('gap', __('Gaps', 'resonance-field'), [
            ['max(16px, 3cqw)', __('Narrow', 'resonance-field')],
            ['', __('Medium', 'resonance-field')],
            ['max(40px, 10cqw)', __('Wide', 'resonance-field')],
          ])}
          {choice('radius', __('Corners', 'resonance-field'), [
            ['0px', __('Square', 'resonance-field')],
            ['', __('Soft', 'resonance-field')],
            ['18px', __('Round', 'resonance-field')],
          ])}
        </>
      )}
      {viewer &&
        choice('viewerBackground', __('Viewer', 'resonance-field'), [
          ['', __('Dark', 'resonance-field')],
          [LIGHT_VIEWER, __('Light', 'resonance-field')],
        ])}
    </>
  );
}
