// The core knows no layout. A build hands it features, and each field starts those that it needs.
import type { CSSResult } from 'lit';
import type { Tuning } from '../config/tuning.js';
import type { Field } from '../model/field.js';
import type { Kit } from '../render/frame.js';
import type { Host } from './core/connected-controller.js';
import type { EventQueue } from './core/event-queue.js';
import type { Active, AddOn, LayoutHooks } from './core/hooks.js';
import type { Refs } from './core/refs.js';
import type { WarningLog } from './core/warning-log.js';
import type { Announcer } from './interaction/announcer.js';
import type { FocusFallback } from './interaction/focus-fallback.js';
import type { Links } from './interaction/links.js';
import type { WakeInput } from './interaction/wake-input.js';
import type { Images } from './markup/images.js';
import type { PageInput, ProjectFinder } from './markup/page-input.js';
import type { Stage } from './stage/stage.js';
import type { VisitorSettings } from './stage/visitor-settings.js';
import type { PauseButton, Playback } from './view/pause-button.js';

/** What a feature may use of a field. */
export interface Core {
  readonly host: Host & Playback;
  readonly field: Field;
  readonly active: Active;
  readonly refs: Refs;
  readonly input: PageInput;
  readonly images: Images;
  readonly visitor: VisitorSettings;
  readonly events: EventQueue;
  readonly log: WarningLog;
  readonly stage: Stage;
  readonly announcer: Announcer;
  readonly focus: FocusFallback;
  readonly links: Links;
  readonly wake: WakeInput;
  readonly pause: PauseButton;
}

interface Styled {
  /** They come after the core's, and must not depend on their order among other features'. */
  styles?: CSSResult[];
}

export interface LayoutFeature extends Styled {
  /** The values of `layout` that it serves. */
  layouts: Tuning['layout'][];
  findProjects?: ProjectFinder;
  start(core: Core, kit: Kit): LayoutHooks;
}

export interface AddOnFeature extends Styled {
  name: string;
  start(core: Core): AddOn;
}

export type Feature = LayoutFeature | AddOnFeature;

/** A layout draws with the kit that it came with. */
export type HandedLayout = LayoutFeature & { kit: Kit };

const layouts: HandedLayout[] = [];
export const addOnFeatures: AddOnFeature[] = [];
/** The fields that are in a document, and are to be told of features that come late. */
export const featureListeners = new Set<() => void>();

/** Of two add-ons with one name, the first stays. A layout may come again, with other looks. */
export function addFeatures(features: Record<string, Feature>, kit: Kit): void {
  for (const feature of Object.values(features)) {
    if ('layouts' in feature) layouts.push({ ...feature, kit });
    else if (!addOnFeatures.some(({ name }) => name === feature.name)) addOnFeatures.push(feature);
  }
  for (const listener of featureListeners) listener();
}

export const featureFor = ({ layout, look }: Pick<Tuning, 'layout' | 'look'>): HandedLayout | undefined =>
  layouts.find((feature) => feature.layouts.includes(layout) && feature.kit.looks[look]);
