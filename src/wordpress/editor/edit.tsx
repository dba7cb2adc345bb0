import * as React from 'react';
import type { Row } from '../../author/editing/rows.js';
import { fromStored, toStored, type Attributes, type Editing } from './attributes.js';
import { LiveField } from './live-field.js';
import { LookPanels } from './look-panels.js';
import { ProjectsPanel } from './projects-panel.js';
import { StudioPanel } from './studio-panel.js';
import { wp } from './wordpress.js';

const { InspectorControls, useBlockProps, useInnerBlocksProps } = wp.blockEditor;
const { __ } = wp.i18n;

interface EditProps {
  attributes: Attributes;
  setAttributes(values: Partial<Attributes>): void;
  clientId: string;
  context: { postId?: number };
}

/** The projects that the server would render. `undefined` until it has answered. */
function usePosts({ source, postType, category, tag, number }: Attributes, hostPost = 0): Row[] | undefined {
  const [posts, setPosts] = React.useState<Row[]>();
  const query = `${new URLSearchParams({ postType, category, tag, number: `${number}`, hostPost: `${hostPost}` })}`;
  React.useEffect(() => {
    if (source !== 'posts') return undefined;
    let isCurrent = true;
    void wp
      .apiFetch<Row[]>({ path: `/resonance-field/v1/projects?${query}` })
      .catch(() => [])
      .then((rows) => isCurrent && setPosts(rows));
    return (): void => void (isCurrent = false);
  }, [source, query]);
  return posts;
}

export function Edit({ attributes, setAttributes, clientId, context }: EditProps): React.ReactNode {
  const values = React.useMemo(() => fromStored(attributes), [attributes]);
  const editing: Editing = { values, set: (changed) => setAttributes(toStored(changed)) };
  const posts = usePosts(values, context.postId);
  const projects = values.source === 'list' ? values.projects : posts;
  const template = [['core/heading', { textAlign: 'center', placeholder: __('Your headline', 'resonance-field') }]];
  return (
    <div {...useBlockProps()}>
      <InspectorControls>
        <ProjectsPanel {...editing} hasNone={projects?.length === 0} />
        <LookPanels {...editing} />
        <StudioPanel {...editing} projects={projects ?? []} clientId={clientId} />
      </InspectorControls>
      <LiveField values={values} projects={projects ?? []}>
        <div {...useInnerBlocksProps({}, { template })} />
      </LiveField>
    </div>
  );
}
