// As much of WordPress's globals as the block uses. All of it is there in 6.1.
import { createElement, type ComponentType, type ReactNode } from 'react';

type Props = Record<string, unknown>;
type Control<Value, More = object> = ComponentType<
  { label: string; help?: string; value: Value; onChange(value: Value): void } & More
>;

export interface Block {
  clientId: string;
  name: string;
  attributes: Props;
  innerBlocks: Block[];
}

export interface Media {
  id: number;
  title?: string;
  alt?: string;
  caption?: string;
  url: string;
  sizes?: Record<string, { url: string } | undefined>;
}

export interface Attachment {
  id: number;
  source_url: string;
  media_details: { width?: number; height?: number; sizes?: Record<string, { source_url: string } | undefined> };
}

export interface PostType {
  slug: string;
  name: string;
  viewable: boolean;
}

export interface Presets {
  colors?: { slug: string; color: string }[];
  gradients?: { slug: string; gradient: string }[];
}

interface Stores {
  core: {
    getPostTypes(query: object): PostType[] | null;
    getEntityRecords(kind: 'postType', name: 'attachment', query: object): Attachment[] | null;
  };
  'core/block-editor': { getBlocks(clientId: string): Block[]; getSettings(): Presets };
  'core/editor': { getEditedPostAttribute(name: 'resonance_field'): Record<string, string> | undefined };
}

type SettingPanel = ComponentType<{ name: string; title: string; children: ReactNode }>;

/** What `block.php` tells the editor. */
interface Site {
  /** The address of the drop-in file. */
  script: string;
  /** That of the file which reads an import. */
  importer: string;
  /** Whether the site's own background is. */
  isDark: boolean;
  /** The field's own words by slot, where they are translated. */
  words: Record<string, string>;
  /** Whether WordPress has controls for a block's layout and minimum height. */
  hasOwnLayout: boolean;
}

interface WordPress {
  apiFetch<Result>(options: { path: string }): Promise<Result>;
  blocks: {
    registerBlockType(name: string, settings: object): void;
    createBlock(name: string, attributes: Props, innerBlocks?: Block[]): Block;
    hasBlockSupport(name: string, feature: string): boolean;
  };
  blockEditor: {
    InspectorControls: ComponentType<{ children: ReactNode }>;
    ColorPalette: ComponentType<{ value?: string; onChange(color?: string): void }>;
    MediaUploadCheck: ComponentType<{ children: ReactNode }>;
    MediaUpload: ComponentType<
      { allowedTypes: string[]; render(props: { open(): void }): ReactNode } & (
        { onSelect(media: Media): void } | { multiple: 'add'; title: string; onSelect(media: Media[]): void }
      )
    >;
    __experimentalGetSpacingClassesAndStyles(attributes: object): { style?: object };
    InnerBlocks: { Content: ComponentType };
    useBlockProps: ((props: Props) => Props) & { save(): Props };
    useInnerBlocksProps(props: Props, options: Props): Props;
  };
  components: {
    Button: ComponentType<{
      variant?: string;
      isDestructive?: boolean;
      disabled?: boolean;
      'aria-pressed'?: boolean;
      style?: object;
      onClick(): void;
      children: ReactNode;
    }>;
    Notice: ComponentType<{ status: string; isDismissible: boolean; children: ReactNode }>;
    PanelBody: ComponentType<{
      title: string;
      initialOpen?: boolean;
      opened?: boolean;
      onToggle?(isOpen: boolean): void;
      children: ReactNode;
    }>;
    RangeControl: Control<
      number,
      { min: number; max: number; step: number; allowReset?: boolean; initialPosition?: number }
    >;
    SelectControl: Control<string, { options: { value: string; label: string }[] }>;
    TextControl: Control<string, { placeholder?: string }>;
    TextareaControl: Control<string, { readOnly?: boolean }>;
    ToggleControl: ComponentType<{ label: string; help?: string; checked: boolean; onChange(checked: boolean): void }>;
  };
  data: {
    useSelect<Result>(
      read: (select: <Name extends keyof Stores>(name: Name) => Stores[Name]) => Result,
      causes: unknown[],
    ): Result;
    useDispatch(name: 'core/editor'): { editPost(edits: { resonance_field: Record<string, string> }): void };
    useDispatch(name: 'core/block-editor'): { replaceInnerBlocks(clientId: string, blocks: Block[]): void };
  };
  /** The panel has moved from the second to the first in 6.6. */
  editor?: { PluginDocumentSettingPanel?: SettingPanel };
  editPost: { PluginDocumentSettingPanel: SettingPanel };
  plugins: { registerPlugin(name: string, settings: { render: ComponentType }): void };
  i18n: {
    __(text: string, domain: 'resonance-field'): string;
    _n(one: string, many: string, count: number, domain: 'resonance-field'): string;
    sprintf(format: string, ...values: unknown[]): string;
  };
}

export const { wp, resonanceFieldSite: site } = globalThis as unknown as { wp: WordPress; resonanceFieldSite: Site };

// Named once, so that the bundle keeps the names by which WordPress finds the strings.
export const { __, _n, sprintf } = wp.i18n;

/** Opts in to the sizes and margins that later versions have by default, and warn of going without. */
const current = <Props extends object>(Component: ComponentType<Props>, hasSize = true): ComponentType<Props> =>
  function Control(props) {
    const control = createElement(Component, {
      ...props,
      __nextHasNoMarginBottom: true,
      ...(hasSize && { __next40pxDefaultSize: true }),
    });
    return createElement('div', { style: { marginBottom: 16 } }, control);
  };

export const { Button, Notice, PanelBody } = wp.components;
export const RangeControl = current(wp.components.RangeControl);
export const SelectControl = current(wp.components.SelectControl);
export const TextControl = current(wp.components.TextControl);
export const TextareaControl = current(wp.components.TextareaControl, false);
export const ToggleControl = current(wp.components.ToggleControl, false);
