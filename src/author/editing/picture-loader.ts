import { loadPictures } from './picture-store.js';
import { loadedPictures, variantsOf } from './stored-picture.js';

/** So many pictures are shown first, and then each time twice as many. */
const FIRST_PICTURES = 6;

/** Loads a draft's pictures in steps, so that the first ones show at once. */
export class PictureLoader {
  #stepped: () => void;
  /** Those that were not here at the last `load`. */
  #awaited: string[] = [];
  #requested = new Set<string>();

  constructor(stepped: () => void) {
    this.#stepped = stepped;
  }

  /** Whether a picture that was shown as empty is here now. */
  get hasArrivals(): boolean {
    return this.#awaited.some((key) => variantsOf(key).length > 0);
  }

  load(pictures: string[]): void {
    this.#awaited = [...new Set(pictures)].filter((key) => variantsOf(key).length === 0);
    void this.#loadInSteps(this.#awaited.filter((key) => !loadedPictures.has(key) && !this.#requested.has(key)));
  }

  async #loadInSteps(pictures: string[]): Promise<void> {
    for (const key of pictures) this.#requested.add(key);
    for (let count = FIRST_PICTURES; pictures.length > 0; count *= 2) {
      await loadPictures(pictures.splice(0, count));
      this.#stepped();
    }
  }
}
