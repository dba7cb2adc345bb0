import type { Project } from '../../config/project.js';
import type { Field } from '../../model/field.js';
import { colorOfPixels } from '../../model/picture-color.js';
import { pixelsOf } from '../markup/picture-probe.js';

/** Waits for the real picture, where a lazy loader shows a stand-in first. */
async function loaded(image: HTMLImageElement, address: string): Promise<void> {
  const isStandIn = (): boolean => !image.currentSrc || (/^data:/.test(image.currentSrc) && !/^data:/.test(address));
  while (!image.complete || isStandIn()) {
    await new Promise((resolve) =>
      ['load', 'error'].map((type) => image.addEventListener(type, resolve, { once: true })),
    );
  }
}

/** With `palette="pictures"`, reads the colours of the projects that have rings, and of the one that comes next. */
export class PictureColors {
  #field: Field;
  #shownPicture: (project: Project) => Element | undefined;
  #changed: () => void;
  #asked = new WeakSet<Project>();

  constructor(field: Field, shownPicture: (project: Project) => Element | undefined, changed: () => void) {
    this.#field = field;
    this.#shownPicture = shownPicture;
    this.#changed = changed;
  }

  request(): void {
    const { tuning, simulation, layout, pictureColors } = this.#field;
    if (tuning.palette !== 'pictures') return;
    for (const project of [...simulation.ringedNodes.map((node) => node.project), layout.upcoming]) {
      if (!project?.image || project.color || pictureColors.has(project.image) || this.#asked.has(project)) continue;
      this.#asked.add(project);
      void this.#read(project, project.image);
    }
  }

  async #read(project: Project, address: string): Promise<void> {
    const shown = this.#shownPicture(project);
    const image =
      shown?.localName === 'img' ? (shown as HTMLImageElement) : Object.assign(new Image(), { src: address });
    await loaded(image, address);
    const pixels = image.naturalWidth > 0 ? await pixelsOf(image) : undefined;
    this.#field.pictureColors.set(address, pixels ? colorOfPixels(pixels) : 'unreadable');
    this.#changed();
  }
}
