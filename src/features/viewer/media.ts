// What the viewer shows of a project: a picture, or a film.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Project } from '../../config/project.js';
import type { Core } from '../../element/feature.js';
import { logoKindOf } from '../../element/markup/picture-probe.js';
import type { ImageSource } from '../../element/markup/project-image.js';
import { findOwn } from '../../element/markup/project-name.js';
import { sourcesTemplate } from '../../element/view/picture.js';
import { text } from '../../element/view/text.js';
import { takeSize } from './zoom.js';

const FILES = {
  image: /^[^?#]*\.(jpe?g|png|gif|webp|avif|svg)([?#]|$)/i,
  video: /^[^?#]*\.(mp4|m4v|mov|webm|ogv)([?#]|$)/i,
};

export class Media {
  #core: Core;
  /** Of each file that has not come, its address and how it was asked for. */
  #failed = new Set<string>();

  constructor(core: Core) {
    this.#core = core;
  }

  /** Whether a click on a project is for the viewer. */
  opens = (project: Project): boolean => {
    const link = this.#linkOf(project);
    const isDownload = link?.matches('[download]') && link.querySelector('img,video');
    const leadsHere = !project.url || this.#linksTo('image', project) || this.#linksTo('video', project);
    return this.#core.field.tuning.viewer && !isDownload && leadsHere && this.has(project);
  };

  has = (project: Project): boolean => project.image !== null || this.isFilm(project);

  isFilm(project: Project): boolean {
    return this.#linksTo('video', project) || (!this.#linksTo('image', project) && !!this.#videoOf(project));
  }

  forgetFailures(): void {
    this.#failed.clear();
  }

  /** A film stops when it is taken out of the document, and beside the viewed one there is only its picture. */
  render(project: Project, isViewed: boolean): unknown {
    const isPlayed = isViewed && this.isFilm(project);
    return (isPlayed && this.#film(project)) || this.#picture(project) || text(project.name, project.lang);
  }

  #linkOf(project: Project): Element | undefined {
    const { input } = this.#core;
    return input.elementOf(project)?.closest('a') ?? input.ownLinkOf(project);
  }

  #linksTo(kind: keyof typeof FILES, project: Project): boolean {
    return !!project.url && (FILES[kind].test(project.url) || !!this.#linkOf(project)?.matches(`[type^=${kind}]`));
  }

  #videoOf(project: Project): HTMLVideoElement | undefined {
    const element = this.#core.input.elementOf(project);
    return element && (findOwn(element, (each) => each.localName === 'video') as HTMLVideoElement | undefined);
  }

  #fail(key: string): void {
    this.#failed.add(key);
    this.#core.host.requestUpdate();
  }

  #film(project: Project): unknown {
    const own = this.#linksTo('video', project) ? undefined : this.#videoOf(project);
    const src = own ? own.currentSrc || own.src || own.dataset.src : project.url;
    if (this.#failed.has(`${src}`)) return undefined;
    const film = html`<video
      part="viewer-video"
      aria-labelledby="viewed"
      controls
      playsinline
      ?autoplay=${!this.#core.visitor.reducesMotion}
      ?loop=${own?.loop}
      crossorigin=${own?.crossOrigin ?? nothing}
      poster=${project.image ?? nothing}
      src=${src ?? nothing}
      @loadedmetadata=${takeSize}
      @error=${() => this.#fail(`${src}`)}
    >${guard([own], () => [...(own?.querySelectorAll('source,track') ?? [])].map((each) => each.cloneNode()))}</video>`;
    return keyed(src, film);
  }

  /** The small picture is its background until it has come, and takes its place if it does not. */
  #picture(project: Project): unknown {
    const { images, active } = this.#core;
    const own = images.sourceOf(project);
    const small = !this.#videoOf(project) && active.layout.pictureOf?.(project)?.currentSrc;
    const large = this.#linksTo('image', project) && { ...own, src: project.url!, srcset: undefined, sources: [] };
    // The large file may lie on a server that knows nothing of CORS.
    const candidates: (ImageSource | false | undefined)[] = [large, large && { ...large, crossOrigin: null }, own];
    const keyOf = ({ src, crossOrigin }: ImageSource): string => `${src} ${crossOrigin ?? null}`;
    const source = candidates.find((each) => each && !this.#failed.has(keyOf(each)));
    if (!source) return undefined;
    const onLoad = async (event: Event): Promise<void> => {
      const image = event.target as HTMLImageElement;
      takeSize(event);
      if (image.currentSrc !== small) image.style.backgroundImage = 'none';
      image.className = await logoKindOf(image);
    };
    const picture = html`<picture .style=${small ? `--_small:url(${JSON.stringify(small)})` : ''}
      >${sourcesTemplate(source, '100vw')}<img
        part="viewer-image"
        alt=""
        draggable="false"
        crossorigin=${source.crossOrigin ?? nothing}
        referrerpolicy=${source.referrerPolicy ?? nothing}
        sizes="100vw"
        srcset=${source.srcset ?? nothing}
        src=${source.src}
        @load=${onLoad}
        @error=${() => this.#fail(keyOf(source))}
    /></picture>`;
    return keyed(keyOf(source), picture);
  }
}
