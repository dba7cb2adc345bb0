import * as React from 'react';
import { CONTROLS, controlsIn, type Control, type ControlKey } from '../../author/editing/controls.js';
import { choosing, PRESET_TITLES } from '../../author/editing/presets.js';
import { isFlag, TUNING, type PresetName, type Rule, type Tuning } from '../../config/tuning.js';
import { FLASH_LIMIT, flashFrequency } from '../../model/weight.js';
import { tuningOf, withoutDefaults, heightOf, type Editing } from './attributes.js';
import { PictureChoices } from './picture-choices.js';
import {
  __,
  Button,
  Notice,
  PanelBody,
  RangeControl,
  SelectControl,
  site,
  TextControl,
  ToggleControl,
  wp,
} from './wordpress.js';

/** For the words of the shared tables. The build lists them for translators. */
const translated = (text: string): string => __(text, 'resonance-field');

function tuningControl(
  key: ControlKey,
  value: Tuning[ControlKey],
  onChange: (value: unknown) => void,
): React.ReactNode {
  const rule: Rule = TUNING[key];
  const { label, hint, options = {} } = CONTROLS[key];
  const common = { label: translated(label), help: translated(hint), onChange };
  if (key === 'palette') return <PaletteControl key={key} value={`${value ?? 'none'}`} onChange={onChange} />;
  if ('min' in rule) {
    return (
      <RangeControl
        key={key}
        {...common}
        min={rule.bare ? 0 : rule.min}
        max={rule.max}
        step={rule.step}
        value={value as number}
      />
    );
  }
  if ('options' in rule) {
    const choices = rule.options.map((option) => ({ value: option, label: translated(options[option]) }));
    return <SelectControl key={key} {...common} options={choices} value={value as string} />;
  }
  if (isFlag(rule)) return <ToggleControl key={key} {...common} checked={value as boolean} />;
  return <TextControl key={key} {...common} value={`${value ?? ''}`} />;
}

/** Its black, white and greys would make no waves. */
function useThemePalette(): string {
  const colors = wp.data.useSelect((select) => select('core/block-editor').getSettings().colors, []) ?? [];
  const isColorful = (color: string): boolean => {
    const channels = color
      .match(/^#[\da-f]{6}$/i)?.[0]
      .match(/\w\w/g)!
      .map((hex) => parseInt(hex, 16)) ?? [0];
    return Math.max(...channels) - Math.min(...channels) > 40;
  };
  return colors
    .map(({ color }) => color)
    .filter(isColorful)
    .join(', ');
}

function PaletteControl({ value, onChange }: { value: string; onChange(palette: string): void }): React.ReactNode {
  const { label, hint, options } = CONTROLS.palette;
  const ofTheme = useThemePalette();
  const choices = new Map([
    [value, translated(options!.own)],
    ['auto', translated(options!.auto)],
    ['pictures', translated(options!.pictures)],
    [ofTheme, __('The theme’s colors', 'resonance-field')],
    ['none', translated(options!.none)],
  ]);
  const offered = [...choices].filter(([each]) => each).map(([each, name]) => ({ value: each, label: name }));
  return (
    <SelectControl
      label={translated(label)}
      help={translated(hint)}
      options={offered}
      value={value}
      onChange={onChange}
    />
  );
}

export function LookPanels({ values, set }: Editing): React.ReactNode {
  const tuning = tuningOf(values);
  const tune = (changed: Partial<Tuning>): void => set({ tuning: withoutDefaults({ ...values.tuning, ...changed }) });
  const controls = (group: Control['group']): React.ReactNode =>
    controlsIn(group, tuning.layout)
      .filter((key) => key !== 'layout' && (key !== 'deepLinks' || tuning.viewer))
      .map((key) => tuningControl(key, tuning[key], (value) => tune({ [key]: value })));
  const text = (key: 'tagline' | 'chip', label: string): React.ReactNode => (
    <TextControl label={label} value={values[key]} onChange={(value) => set({ [key]: value })} />
  );
  const setHeight = (minHeight: string): void =>
    set({ height: '', style: { ...values.style, dimensions: { minHeight } } });
  const isFree = tuning.layout === 'free';
  const presets = Object.entries(PRESET_TITLES)
    .filter(([name]) => name !== 'gallery')
    .map(([value, title]) => ({ value, label: translated(title) }));
  return (
    <>
      <PanelBody title={__('Look', 'resonance-field')}>
        {isFree && (
          <SelectControl
            label={__('Preset', 'resonance-field')}
            options={[{ value: '', label: __('My own', 'resonance-field') }, ...presets]}
            value={tuning.preset ?? ''}
            onChange={(name) => tune((name ? choosing(name as PresetName) : { preset: null }) as Partial<Tuning>)}
          />
        )}
        {(values.background || values.ink || values.font) && (
          <p>
            <Button variant="secondary" onClick={() => set({ background: '', ink: '', font: '', scheme: '' })}>
              {__('Clear the typed colors and font', 'resonance-field')}
            </Button>
          </p>
        )}
        {!site.hasOwnLayout && (
          <TextControl
            label={__('Minimum height', 'resonance-field')}
            placeholder={heightOf(values)}
            value={values.style?.dimensions?.minHeight ?? ''}
            onChange={setHeight}
          />
        )}
        {controls('look')}
        {flashFrequency(tuning) > FLASH_LIMIT && (
          <Notice status="warning" isDismissible={false}>
            {__(
              'These rings can flash, which can cause seizures. Lower the speed, or widen the space between rings.',
              'resonance-field',
            )}
          </Notice>
        )}
      </PanelBody>
      {(tuning.layout === 'gallery' || tuning.viewer) && (
        <PanelBody title={__('Pictures', 'resonance-field')} initialOpen={false}>
          <PictureChoices values={values} set={set} />
        </PanelBody>
      )}
      {isFree && (
        <PanelBody title={__('How it opens', 'resonance-field')} initialOpen={false}>
          {controls('opening')}
        </PanelBody>
      )}
      <PanelBody title={__('Words', 'resonance-field')} initialOpen={false}>
        {text('tagline', __('Tagline', 'resonance-field'))}
        {isFree && text('chip', __('Words on the button', 'resonance-field'))}
      </PanelBody>
      <PanelBody title={__('Rarely needed', 'resonance-field')} initialOpen={false}>
        {controls('more')}
      </PanelBody>
    </>
  );
}
