// Between the field and the blocks that owners already use.
import type { Attributes } from './attributes.js';
import { wp, type Block } from './wordpress.js';

export const BLOCK_NAME = 'resonance-field/field';

/** The blocks keep their own lightbox, and the padding leaves room for waves at their edge. Their gaps are too narrow for `rings`. */
export const AROUND_BLOCKS = {
  source: 'blocks',
  tuning: { preset: 'gallery', viewer: false },
  height: '',
  style: { spacing: { padding: { top: '3rem', bottom: '3rem' } } },
} as Partial<Attributes>;

const wrapping = (name: string): object => ({
  type: 'block',
  blocks: [name],
  transform: (attributes: Block['attributes'], innerBlocks: Block[]): Block =>
    wp.blocks.createBlock(BLOCK_NAME, AROUND_BLOCKS, [wp.blocks.createBlock(name, attributes, innerBlocks)]),
});

export const transforms = {
  from: ['core/gallery', 'core/query'].map(wrapping),
  ungroup: (_attributes: Attributes, innerBlocks: Block[]): Block[] => innerBlocks,
};
