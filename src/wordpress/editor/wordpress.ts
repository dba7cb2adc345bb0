// As much of WordPress's globals as the block uses. All of it is there in 6.1.
import type { ComponentType, ReactNode } from 'react';

type Props = Record<string, unknown>;
type Control<Value, More = object> = ComponentType<
  { label: string; help?: string; value: Value; onChange(value: Value): void } & More
>;

export interface Block {
  clientId: string;
  name: string;
  attributes: Props;
}

export interface PostType {
  slug: string;
  name: string;
  viewable: boolean;
}

interface Stores {
  core: { getPostTypes(query: object): PostType[] | null };
  'core/block-editor': { getBlocks(clientId: string): Block[] };
}

interface WordPress {
  apiFetch<Result>(options: { path: string }): Promise<Result>;
  blocks: {
    registerBlockType(name: string, settings: object): void;
    createBlock(name: string, attributes: Props): Block;
  };
  blockEditor: {
    InspectorControls: ComponentType<{ children: ReactNode }>;
    InnerBlocks: { Content: ComponentType };
    useBlockProps: (() => Props) & { save(): Props };
    useInnerBlocksProps(props: Props, options: Props): Props;
  };
  components: {
    Button: ComponentType<{ variant: string; isDestructive?: boolean; onClick(): void; children: ReactNode }>;
    Notice: ComponentType<{ status: string; isDismissible: boolean; children: ReactNode }>;
    PanelBody: ComponentType<{ title: string; initialOpen?: boolean; children: ReactNode }>;
    RangeControl: Control<number, { min: number; max: number; step: number }>;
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
    useDispatch(name: 'core/block-editor'): { replaceInnerBlocks(clientId: string, blocks: Block[]): void };
  };
  i18n: {
    __(text: string, domain: 'resonance-field'): string;
    _n(one: string, many: string, count: number, domain: 'resonance-field'): string;
    sprintf(format: string, ...values: unknown[]): string;
  };
}

/** `resonanceFieldScript` is the address of the drop-in file, which `block.php` writes. */
export const { wp, resonanceFieldScript } = globalThis as unknown as { wp: WordPress; resonanceFieldScript: string };
