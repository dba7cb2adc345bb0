// Turns a film file into an item of a page.
import { captionOfFile } from './file-caption.js';
import { canvasOf, encodeCanvas } from './picture-file.js';
import { storeFilm, storePicture } from './picture-store.js';
import type { PageItem } from './project-page.js';
import { variantOf } from './stored-picture.js';

export const MOST_FILM_MB = 50;
/** Seconds. Many films begin in black. */
const POSTER_TIME = 1;
/** Milliseconds. A browser may never answer for a film that it cannot decode. */
const PATIENCE = 30_000;

export const isFilmFile = ({ type, name }: File): boolean =>
  /\.(mp4|m4v|webm|mov|avi|mkv|wmv|mpe?g)$/i.test(name) || /^video\/(mp4|webm)/.test(type);

async function posterOf(film: Blob): Promise<Blob> {
  const video = Object.assign(document.createElement('video'), { muted: true, playsInline: true, preload: 'auto' });
  const until = (type: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      video.addEventListener(type, resolve);
      video.addEventListener('error', reject);
      setTimeout(reject, PATIENCE);
    });
  video.src = URL.createObjectURL(film);
  try {
    await until('loadedmetadata');
    video.currentTime = Math.min(POSTER_TIME, video.duration / 2 || 0);
    await until('seeked');
    const context = canvasOf({ width: video.videoWidth, height: video.videoHeight });
    context.drawImage(video, 0, 0);
    return await encodeCanvas(context, 'image/png');
  } finally {
    URL.revokeObjectURL(video.src);
    video.removeAttribute('src');
    video.load();
  }
}

/** It throws with what to tell the owner. */
export async function filmOf(file: File): Promise<PageItem> {
  if (/\.(mov|avi|mkv|wmv|mpe?g)$/i.test(file.name))
    throw new Error(`${file.name} is no MP4 or WebM file. Export it as MP4.`);
  if (file.size > MOST_FILM_MB * 1e6)
    throw new Error(
      `${file.name} is larger than ${MOST_FILM_MB} MB. Export it smaller, or put it on YouTube or Vimeo and add its link.`,
    );
  try {
    const film = await storeFilm(file);
    const [image, name] = [await storePicture(await posterOf(variantOf(film)!.blob)), captionOfFile(file.name)];
    return { film, image, ...(name && { name }) };
  } catch {
    throw new Error(`${file.name} is damaged, or this browser cannot play it. Export it as MP4 with H.264.`);
  }
}
