import { Field } from '../model/field.js';
import { ActiveFeatures } from './active-features.js';
import { diagnose } from './api/diagnosis.js';
import { EventQueue } from './core/event-queue.js';
import type { PortableElement } from './core/portable-element.js';
import { Refs } from './core/refs.js';
import { WarningLog } from './core/warning-log.js';
import { featureFor, type Core } from './feature.js';
import { Announcer } from './interaction/announcer.js';
import { FocusFallback } from './interaction/focus-fallback.js';
import { FrameExit, Links } from './interaction/links.js';
import { WakeInput } from './interaction/wake-input.js';
import { Images } from './markup/images.js';
import { PageInput } from './markup/page-input.js';
import { Stage } from './stage/stage.js';
import { VisitorSettings } from './stage/visitor-settings.js';
import { Updater } from './updater.js';
import { PauseButton, type Playback } from './view/pause-button.js';

export interface FieldCore extends Core {
  readonly active: ActiveFeatures;
  readonly updater: Updater;
}

/** Builds what every field has, whatever its layout. */
export function createCore(host: PortableElement & Playback): FieldCore {
  const update = (): void => host.requestUpdate();
  const events = new EventQueue(host);
  const refs = new Refs();
  const active = new ActiveFeatures(host, () => core).begin();
  const input = new PageInput(host, (tuning) => featureFor(tuning)?.findProjects);
  const images = new Images(host, input);
  const visitor = new VisitorSettings(host).begin();
  const field = new Field({ emit: events.add, changed: update });
  const log = new WarningLog(host, {
    emit: events.add,
    find: () => [...input.warnings, ...diagnose(host, field, !!refs.box), ...(active.layout.warnings ?? [])],
    recheck: update,
  });
  const stage: Stage = new Stage(host, {
    field,
    refs,
    active,
    input,
    events,
    log,
    isWaiting: () => updater.isStarting || input.isArriving,
    onResize: () => updater.settle(),
  }).begin();
  const focus = new FocusFallback(host, refs);
  const wake = new WakeInput(host, {
    simulation: field.simulation,
    refs,
    catchUp: stage.catchUp,
    redraw: stage.redraw,
  });
  const pause = new PauseButton(host, field);
  const updater = new Updater(host, { field, refs, active, input, visitor, events, log, stage, focus, wake, pause });
  const links = new Links(host, { field, events, active, input, focus });
  const announcer = new Announcer(host);
  new FrameExit(host).begin();
  const core: FieldCore = {
    ...{ host, field, active, refs, input, images, visitor, events, log },
    ...{ stage, announcer, focus, links, wake, pause, updater },
  };
  return core;
}
