import { kindOf } from '../config/read-tuning.js';
import { defineElements } from '../element/define.js';
import { addFeatures, featureFor, type Feature } from '../element/feature.js';
import type { Kit } from '../render/frame.js';

/** The same in all files of one build, whose shortened names agree. */
declare const BUILD_ID: string;

/** Milliseconds after the page has loaded, by which pasted code has unpacked its script. */
const LAST_CALL = 300;

function join(features: Record<string, Feature>, kit: Kit): void {
  addFeatures(features, kit);
  const servesAll = [...document.querySelectorAll('resonance-field')].every((field) => featureFor(kindOf(field)));
  // A script of another release can add nothing to this one, so it gets the time to come first.
  if (servesAll || document.readyState === 'complete') defineElements();
  else addEventListener('load', () => setTimeout(defineElements, LAST_CALL));
}

/** A page has one `<resonance-field>` class, so a second drop-in file hands its features to the first. */
export function start(features: Record<string, Feature>, kit: Kit): void {
  const page = globalThis as { [key: symbol]: typeof join };
  (page[Symbol.for(`resonance-field ${BUILD_ID}`)] ??= join)(features, kit);
}
