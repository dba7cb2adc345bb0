import * as React from 'react';
import { schemeFor } from '../../author/editing/hero.js';
import {
  backgroundOf,
  fromStored,
  toStored,
  tuningOf,
  type Attributes,
  type Editing,
  type TypedRow,
} from './attributes.js';
import { LiveField } from './live-field.js';
import { LookPanels } from './look-panels.js';
import { ProjectsPanel } from './projects-panel.js';
import { StudioPanel } from './studio-panel.js';
import { aligned } from './text-blocks.js';
import { __, site, wp } from './wordpress.js';

const { InspectorControls, useBlockProps, useInnerBlocksProps } = wp.blockEditor;

const NOTE_STYLE = {
  position: 'absolute',
  inset: 'auto 0 0',
  margin: 12,
  font: '13px system-ui',
  textAlign: 'center',
} as const;

interface EditProps {
  attributes: Attributes;
  setAttributes(values: Partial<Attributes>): void;
  clientId: string;
  context: { postId?: number };
}

/** The projects that the server would render. `undefined` until it has answered. */
function usePosts(values: Attributes, hostPost = 0): TypedRow[] | undefined {
  const { source, postType, category, tag, number } = values;
  const { layout, look, order } = tuningOf(values);
  const [posts, setPosts] = React.useState<TypedRow[]>();
  const query = `${new URLSearchParams({ postType, category, tag, layout, look, order, number: `${number}`, hostPost: `${hostPost}` })}`;
  React.useEffect(() => {
    if (source !== 'posts') return undefined;
    let isCurrent = true;
    void wp
      .apiFetch<TypedRow[]>({ path: `/resonance-field/v1/projects?${query}` })
      .catch(() => [])
      .then((rows) => isCurrent && setPosts(rows));
    return (): void => void (isCurrent = false);
  }, [source, query]);
  return posts;
}

/** As `scheme.php` gives it to visitors. */
function useSchemeClass(values: Attributes): string {
  const presets = wp.data.useSelect((select) => select('core/block-editor').getSettings(), []);
  const given = backgroundOf(values, presets);
  const scheme = React.useMemo(() => given && schemeFor(given), [given]);
  return scheme && (scheme === 'dark') !== site.isDark ? `is-${scheme}` : '';
}

export function Edit({ attributes, setAttributes, clientId, context }: EditProps): React.ReactNode {
  const values = React.useMemo(() => fromStored(attributes), [attributes]);
  const editing: Editing = { values, set: (changed) => setAttributes(toStored(changed)) };
  const posts = usePosts(values, context.postId);
  const projects = { list: values.projects, posts, blocks: undefined }[values.source];
  const alignment = tuningOf(values).layout === 'free' && aligned('core/heading', 'center');
  const headline = ['core/heading', { ...alignment, placeholder: __('Your headline', 'resonance-field') }];
  const template = values.source === 'blocks' ? undefined : [headline];
  const hasNone = projects?.length === 0;
  const { padding } = (values.style as { spacing?: { padding?: object } } | undefined)?.spacing ?? {};
  const { style } = wp.blockEditor.__experimentalGetSpacingClassesAndStyles({ style: { spacing: { padding } } });
  const content = useInnerBlocksProps(
    { style, className: site.hasOwnLayout ? '' : 'is-layout-constrained' },
    { template },
  );
  return (
    <div {...useBlockProps({ className: useSchemeClass(values) })}>
      <InspectorControls>
        <ProjectsPanel {...editing} hasNone={hasNone} />
        <LookPanels {...editing} />
        <StudioPanel {...editing} projects={projects ?? []} clientId={clientId} />
      </InspectorControls>
      <LiveField values={values} projects={projects ?? []}>
        <div {...content} />
      </LiveField>
      {hasNone && (
        <p style={NOTE_STYLE}>
          {__('There are no projects yet, so visitors get only the blocks inside this one.', 'resonance-field')}
        </p>
      )}
    </div>
  );
}
