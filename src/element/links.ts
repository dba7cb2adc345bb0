import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import type { Project } from '../config/project.js';
import type { FieldNode } from '../model/node.js';
import { createAttention } from './attention.js';
import type { Display } from './display.js';
import { createMoving } from './moving.js';
import type { Placing } from './placing.js';
import { find } from './shadow.js';
import type { State } from './state.js';

/** The links: the nodes with their cards, and the entries of the list. */
export interface Links {
  /** Nodes only ever join at the end or leave, so a holder for each keeps their order and focus without `repeat`. */
  renderNodes(): void;
  listEntry(project: Project): TemplateResult;
}

/** A label without an address acts as a button, and gets a button's keys. */
function activateByKey(event: KeyboardEvent): void {
  const link = event.target as HTMLAnchorElement;
  if (link.href || (event.key !== 'Enter' && event.key !== ' ')) return;
  event.preventDefault();
  link.click();
}

export function createLinks(state: State, display: Display, placing: Placing): Links {
  const { element, field, holders } = state;
  const { brokenImages, hasCard, showCard, tapShowsCard, onPointerOrFocus } = createAttention(state);
  const moving = createMoving(state, () => {
    // A card would hide the pattern that the visitor is forming.
    showCard();
    display.invalidate();
  });

  const targetOf = (project: Project): string | typeof nothing =>
    (project.url && (project.target ?? field.tuning.target)) ?? nothing;

  const open = (event: MouseEvent, project: Project, node?: FieldNode): void => {
    // These ask the browser for a new tab, a window or a download, which a router must not take over.
    if (project.url && (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey)) return;
    if (!state.dispatch('node-open', { node: node?.snapshot() ?? null, project, url: project.url }))
      event.preventDefault();
  };

  const cardTemplate = ({ image, description }: Project): TemplateResult => {
    const onError = (): void => {
      brokenImages.add(image);
      element.requestUpdate();
    };
    return html`
      <div part="card">
        ${image && !brokenImages.has(image) ? html`<img src=${image} alt="" @error=${onError} />` : nothing}
        <p dir="auto" ?hidden=${!description}>${description}</p>
      </div>
    `;
  };

  const nodeTemplate = (node: FieldNode): TemplateResult => {
    const { project, id } = node;
    const { movable } = field.tuning;
    const onPointer = (event: PointerEvent): void => {
      if (event.type === 'pointermove') onPointerOrFocus(event);
      moving.onPointer(event, node);
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      moving.onKeyDown(event, node);
      activateByKey(event);
    };
    const onClick = (event: MouseEvent): void => {
      // A click by key or by script has no detail.
      const isDrag = event.detail && moving.wasDragged();
      const isFirstTap = event.detail && tapShowsCard(node);
      if (isDrag || isFirstTap || (event.detail > 1 && placing.justPlaced)) event.preventDefault();
      else open(event, project, node);
      if (isFirstTap && !isDrag) showCard(node);
    };
    return html`
      <a
        part="node"
        href=${project.url ?? nothing}
        target=${targetOf(project)}
        role=${project.url ? nothing : 'button'}
        tabindex="0"
        draggable=${movable ? 'false' : nothing}
        aria-describedby="about-${id}${movable ? ' move' : ''}"
        @keydown=${onKeyDown}
        @click=${onClick}
        @pointerdown=${onPointer}
        @pointermove=${onPointer}
        @pointerup=${onPointer}
        @pointercancel=${onPointer}
      >
        <i class="probe"></i>
        <span part="halo"></span>
        <span part="dot"></span>
        <span part="label" dir="auto"><span>${project.name}</span></span>
      </a>
      <span id="about-${id}" hidden>${project.description}</span>
      ${node === state.carded ? cardTemplate(project) : nothing}
    `;
  };

  return {
    renderNodes(): void {
      if (state.carded?.leaving || (state.carded && !hasCard(state.carded.project))) state.carded = undefined;
      for (const node of field.nodes) {
        if (!holders.has(node)) holders.set(node, find(element, '.nodes').appendChild(document.createElement('div')));
      }
      for (const [node, holder] of holders) {
        if (!node.leaving || field.fading.includes(node)) {
          holder.inert = node.leaving;
          render(nodeTemplate(node), holder);
        } else {
          holder.remove();
          holders.delete(node);
        }
      }
    },

    listEntry: (project) => html`
      <li>
        <a
          href=${project.url ?? nothing}
          target=${targetOf(project)}
          role=${project.url ? nothing : 'button'}
          tabindex="0"
          dir="auto"
          @keydown=${activateByKey}
          @click=${(event: MouseEvent): void => open(event, project)}
          >${project.name}</a
        >
      </li>
    `,
  };
}
