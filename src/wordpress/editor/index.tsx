import * as React from 'react';
import { escape } from '../../author/export/html.js';
import { readProject } from '../../config/read-project.js';
import { ignore } from '../../config/warning.js';
import metadata from '../plugin/block.json' with { type: 'json' };
import { fromStored, type Attributes } from './attributes.js';
import { Edit } from './edit.js';
import { BLOCK_NAME, transforms } from './transforms.js';
import { wp } from './wordpress.js';

const { InnerBlocks, useBlockProps } = wp.blockEditor;

/** What shows while the plugin is off. It is part of the stored format: a change needs an entry in `deprecated`. */
function save({ attributes }: { attributes: Attributes }): React.ReactNode {
  const { source, projects } = fromStored(attributes);
  const items = (source === 'list' ? projects : [])
    .flatMap((row) => readProject(row, 0, ignore) ?? [])
    .map(({ name, url }) => `<li>${url ? `<a href="${escape(url)}">${escape(name)}</a>` : escape(name)}</li>`);
  return (
    <div {...useBlockProps.save()}>
      <InnerBlocks.Content />
      {items.length > 0 && <ul dangerouslySetInnerHTML={{ __html: items.join('') }} />}
    </div>
  );
}

/** WordPress 6.1 leaves the minimum height out of the saved markup, where later versions expect it. */
const deprecated = [
  { ...metadata, supports: { ...metadata.supports, dimensions: { __experimentalSkipSerialization: true } }, save },
];

wp.blocks.registerBlockType(BLOCK_NAME, { edit: Edit, save, transforms, deprecated });
