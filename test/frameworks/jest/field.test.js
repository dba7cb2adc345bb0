/* global expect */
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { ResonanceField, ResonanceProject } from 'resonance-field/react';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

it('renders its links, and its methods work', async () => {
  const link = createElement('a', { href: '/atlas' }, 'Atlas');
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  await act(() =>
    root.render(createElement(ResonanceField, { autoplace: 4 }, createElement(ResonanceProject, null, link))),
  );
  const field = document.querySelector('resonance-field');
  await field.updateComplete;
  const { assignedSlot } = document.querySelector('a');
  expect([assignedSlot.hidden, assignedSlot.getRootNode().host.assignedSlot.hidden]).toEqual([false, false]);
  expect(field.place().project.name).toBe('Atlas');
  field.advance(60);
  expect([field.nodes, field.warnings.map(({ code }) => code)]).toEqual([[], ['unsupported']]);
  await expect(field.toBlob()).rejects.toThrow('plain links');
  await act(() => root.unmount());
});
