import type { Tuning } from '../../config/tuning.js';
import { quote } from '../../config/values.js';
import type { Warning } from '../../config/warning.js';
import type { Field } from '../../model/field.js';
import { NO_LAYOUT } from '../../model/layout.js';
import { FLASH_LIMIT, flashFrequency } from '../../model/weight.js';
import { isSupported } from '../core/platform.js';

export const UNSUPPORTED: Warning = {
  code: 'unsupported',
  message: 'This browser lacks color-mix() or layout, so the plain links show. Open the page in a newer browser.',
};

/** Tells of a field that the page displays but gives no room. */
function sizeWarnings(host: HTMLElement): Warning[] {
  if (host.getClientRects().length === 0) return [];
  const lacking = [host.clientWidth === 0 && 'width', host.clientHeight === 0 && 'height'].filter(Boolean);
  if (lacking.length === 0) return [];
  const message = `The field has no ${lacking.join(' or ')}, so it cannot be seen. Give it display: block and a size, and its parent room.`;
  return [{ code: 'no-room', message }];
}

function flashWarnings(tuning: Tuning): Warning[] {
  if (flashFrequency(tuning) <= FLASH_LIMIT || tuning.intensity === 0) return [];
  const message = `At this speed and wavelength the rings can flash more than ${FLASH_LIMIT} times a second, which can cause seizures. Lower the speed or raise the wavelength.`;
  return [{ code: 'flashing', message }];
}

function filterWarnings({ tuning, filter, projects }: Field): Warning[] {
  if (tuning.filter === null || filter !== null || projects.length === 0) return [];
  const message = `No project has the tag ${quote(tuning.filter)}, so nothing is filtered. Give filter one of the projects' tags.`;
  return [{ code: 'invalid-filter', message }];
}

function layoutWarnings({ layout, tuning }: Field): Warning[] {
  if (layout !== NO_LAYOUT) return [];
  const message = `This script leaves out layout="${tuning.layout}" with look="${tuning.look}", so the plain links show. Load resonance-field.min.js, or import 'resonance-field', in its place.`;
  return [{ code: 'missing-layout', message }];
}

/** What is wrong with a field although each of its values can be read. */
export const diagnose = (host: HTMLElement, field: Field, hasOtherBox: boolean): Warning[] =>
  isSupported()
    ? [
        ...layoutWarnings(field),
        ...(hasOtherBox ? [] : sizeWarnings(host)),
        ...flashWarnings(field.tuning),
        ...filterWarnings(field),
      ]
    : [UNSUPPORTED];
