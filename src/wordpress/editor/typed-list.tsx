import * as React from 'react';
import { captionOfFile } from '../../author/editing/file-caption.js';
import { inRelatedOrder } from '../../author/editing/related-order.js';
import { tagsOf } from '../../author/editing/tag-edits.js';
import { plainText } from '../../author/import/markup.js';
import { tellingTags } from '../../config/tags.js';
import { tuningOf, type Editing, type TypedRow } from './attributes.js';
import { withName } from './project-tags.js';
import { WeightAndColor } from './weight-and-color.js';
import { __, Button, PanelBody, TextareaControl, TextControl, wp, type Media } from './wordpress.js';

const { MediaUpload, MediaUploadCheck } = wp.blockEditor;

const ROW_STYLE = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 8, marginBottom: 16 } as const;

interface RowProps {
  row: TypedRow;
  change(values: TypedRow): void;
}

/** The address serves only if the picture leaves the library. */
const pictureOf = ({ id, sizes, url, alt }: Media): TypedRow => ({
  imageId: id,
  image: (sizes?.medium_large ?? sizes?.large)?.url ?? url,
  alt: alt || undefined,
});

/** WordPress titles a picture by its file, and a camera's name is no caption. */
const rowOf = (media: Media): TypedRow => ({
  ...pictureOf(media),
  name: captionOfFile(`${media.title ?? ''}.jpg`) && media.title,
  description: plainText(media.caption ?? '') || undefined,
});

const sharesTags = (rows: TypedRow[]): boolean =>
  tellingTags(rows.map((row) => ({ tags: tagsOf(row) }))).some(({ count }) => count > 1);

function Picture({ row: { image }, change }: RowProps): React.ReactNode {
  const chooser = ({ open }: { open(): void }): React.ReactNode => (
    <Button variant="secondary" onClick={open}>
      {image ? __('Replace the picture', 'resonance-field') : __('Choose a picture', 'resonance-field')}
    </Button>
  );
  return (
    <div style={ROW_STYLE}>
      {image && (
        <img alt="" src={`${image}`} style={{ width: 40, height: 40, borderRadius: '50%', objectFit: 'cover' }} />
      )}
      <MediaUploadCheck>
        <MediaUpload allowedTypes={['image']} onSelect={(media: Media) => change(pictureOf(media))} render={chooser} />
      </MediaUploadCheck>
      {image && (
        <Button variant="link" onClick={() => change({ image: undefined, imageId: undefined, alt: undefined })}>
          {__('Remove the picture', 'resonance-field')}
        </Button>
      )}
    </div>
  );
}

function Values({ row, change, isFree }: RowProps & { isFree: boolean }): React.ReactNode {
  const text = (key: 'name' | 'url' | 'tags' | 'at' | 'alt', label: string, placeholder?: string): React.ReactNode => (
    <TextControl
      label={label}
      placeholder={placeholder}
      value={`${row[key] ?? ''}`}
      onChange={(value) => change({ [key]: value })}
    />
  );
  return (
    <>
      {text('name', __('Name', 'resonance-field'))}
      {text('url', __('Link', 'resonance-field'), 'https://')}
      <Picture row={row} change={change} />
      {row.image && text('alt', __('Alternative text', 'resonance-field'))}
      <TextareaControl
        label={__('Description', 'resonance-field')}
        value={`${row.description ?? ''}`}
        onChange={(description) => change({ description })}
      />
      {text('tags', __('Tags', 'resonance-field'))}
      <WeightAndColor
        weight={Number(row.weight) || undefined}
        color={row.color ? `${row.color}` : undefined}
        onChange={change}
      />
      {isFree && text('at', __('Starts at', 'resonance-field'), '30% 40%')}
    </>
  );
}

export function TypedList({ values, set }: Editing): React.ReactNode {
  const { projects } = values;
  const [open, setOpen] = React.useState<number>();
  // Rows have no id, so their order is kept here. React then moves a row's controls with it, and the focus stays.
  const keys = React.useRef<number[]>([]);
  while (keys.current.length < projects.length) keys.current.push(Math.max(0, ...keys.current) + 1);
  const swapped = <Item,>(items: Item[], a: number, b: number): Item[] => items.with(a, items[b]).with(b, items[a]);
  const move = (from: number, to: number): void => {
    keys.current = swapped(keys.current, from, to);
    setOpen(to);
    set({ projects: swapped(projects, from, to) });
  };
  const remove = (index: number): void => {
    keys.current.splice(index, 1);
    setOpen(undefined);
    set({ projects: projects.toSpliced(index, 1) });
  };
  const add = (): void => {
    setOpen(projects.length);
    set({ projects: [...projects, {}] });
  };
  const putTogether = (): void => {
    setOpen(undefined);
    set({ projects: inRelatedOrder(projects) ?? projects });
  };
  const canRelate = tuningOf(values).layout !== 'free' && sharesTags(projects);
  // The library may remember what was chosen last time.
  const isNew = ({ id }: Media): boolean => !projects.some(({ imageId }) => imageId === id);
  const rowPanel = (row: TypedRow, index: number): React.ReactNode => (
    <PanelBody
      key={keys.current[index]}
      title={`${withName(row).name || withName(row).alt || __('New project', 'resonance-field')}`}
      opened={index === open}
      onToggle={(isOpen) => setOpen(isOpen ? index : undefined)}
    >
      <Values
        row={row}
        isFree={tuningOf(values).layout === 'free'}
        change={(changed) => set({ projects: projects.with(index, { ...row, ...changed }) })}
      />
      <div style={ROW_STYLE}>
        <Button variant="tertiary" disabled={index === 0} onClick={() => move(index, index - 1)}>
          {__('Move up', 'resonance-field')}
        </Button>
        <Button variant="tertiary" disabled={index === projects.length - 1} onClick={() => move(index, index + 1)}>
          {__('Move down', 'resonance-field')}
        </Button>
        <Button variant="link" isDestructive onClick={() => remove(index)}>
          {__('Remove this project', 'resonance-field')}
        </Button>
      </div>
    </PanelBody>
  );
  return (
    <>
      <div style={{ margin: '0 -16px 16px' }}>{projects.map(rowPanel)}</div>
      <div style={ROW_STYLE}>
        <MediaUploadCheck>
          <MediaUpload
            multiple="add"
            title={__('Add pictures', 'resonance-field')}
            allowedTypes={['image']}
            onSelect={(chosen: Media[]) => set({ projects: [...projects, ...chosen.filter(isNew).map(rowOf)] })}
            render={({ open: choose }) => (
              <Button variant="primary" onClick={choose}>
                {__('Add pictures', 'resonance-field')}
              </Button>
            )}
          />
        </MediaUploadCheck>
        <Button variant="secondary" onClick={add}>
          {__('Add a project', 'resonance-field')}
        </Button>
        {canRelate && (
          <Button variant="secondary" onClick={putTogether}>
            {__('Put related projects together', 'resonance-field')}
          </Button>
        )}
      </div>
    </>
  );
}
