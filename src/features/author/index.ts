// Opens the author panel, which is a file of its own, when the owner asks for it.
import type { EditableField } from '../../author/editable-field.js';
import type { AddOnFeature, Core } from '../../element/feature.js';
import { AuthorMode } from './author-mode.js';

export const author: AddOnFeature = {
  name: 'author',
  start({ host, log }) {
    const mode = new AuthorMode(host as Core['host'] & EditableField, log.keep);
    return {
      controllers: [mode],
      get isEditing() {
        return mode.isOn;
      },
      afterRender: () => mode.follow(),
    };
  },
};
