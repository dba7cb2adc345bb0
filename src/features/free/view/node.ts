import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Project } from '../../../config/project.js';
import { projectLink } from '../../../element/view/link.js';
import { partsFor } from '../../../element/view/part-names.js';
import { pictureTemplate } from '../../../element/view/picture.js';
import { classNames, tagLine } from '../../../element/view/text.js';
import type { FieldNode } from '../../../model/node.js';
import type { Context } from '../context.js';
import type { Input } from '../input/input.js';
import { keyedList } from '../../../element/view/keyed-list.js';
import { labelContent, MOST_TAGS } from './label.js';

const CARD_WIDTH = 250;

/** A screen reader has the description from the link. A card that came into its reading order would make it skip a project. */
function cardTemplate(node: FieldNode, { own, images }: Context, input: Input): TemplateResult {
  const { project } = node;
  const hasImage = input.cards.hasImage(project);
  return html`
    <div
      part=${partsFor('card', project)}
      class="popup own-type"
      ${ref(own.ofNode(node).card)}
      aria-hidden="true"
      @mousedown=${(event: MouseEvent) => input.onCardMouseDown(event)}
      @click=${(event: MouseEvent) => input.onCardClick(event, node)}
    >
      ${hasImage ? pictureTemplate(project, { images, part: 'card-image', width: CARD_WIDTH }) : nothing}
      <p part="card-text" dir="auto" ?hidden=${!project.description} .textContent=${project.description}></p>
    </div>
  `;
}

const pictureWidth = (project: Project, { model }: Context): number => 2 * model.room.radiusOf(project);

/** The link is named by its label rather than holding it as text, which a screen reader would read one wrapped line at a time. */
function nodeTemplate(node: FieldNode, context: Context, input: Input): TemplateResult {
  const { field, own, images, links } = context;
  const { tuning } = field;
  const { project, id } = node;
  const { cards, moving } = input;
  const { holder, link, label, leader, picture } = own.ofNode(node);
  const pictured = tuning.pictures && images.has(project);
  // A screen reader has the tags in place of the meetings.
  const unshownTags = field.simulation.hasRings && tagLine(project.tags.slice(tuning.pictures ? MOST_TAGS : 0));
  const onPointerEnd = (event: PointerEvent): void => moving.onPointerEnd(event, node);
  return html`
    <div
      ${ref(holder)}
      class=${classNames({ chosen: node === moving.chosen, pictured })}
      lang=${project.lang ?? nothing}
      ?inert=${node.leaving}
    >
      <a
        part=${partsFor('node', project)}
        ${ref(link)}
        ${projectLink(project, links)}
        tabindex="0"
        draggable=${moving.isAllowed ? 'false' : nothing}
        aria-labelledby="name-${id}"
        aria-describedby="about-${id}${tuning.movable ? ' move' : ''}"
        @keydown=${(event: KeyboardEvent) => input.onNodeKeyDown(event, node)}
        @click=${(event: MouseEvent) => input.onNodeClick(event, node)}
        @pointerdown=${(event: PointerEvent) => moving.onPointerDown(event, node)}
        @pointermove=${(event: PointerEvent) => input.onNodePointerMove(event, node)}
        @pointerup=${onPointerEnd}
        @pointercancel=${onPointerEnd}
      >
        <i class="probe"></i>
        <span part="leader" ${ref(leader)}></span>
        <span class="grip"></span>
        <span part=${partsFor('halo', project)}></span>
        <span part=${partsFor('dot', project)}></span>
        ${pictured ? pictureTemplate(project, { images, part: partsFor('picture', project), width: pictureWidth(project, context), image: picture }) : nothing}
        <span id="name-${id}" part=${partsFor('label', project)} ${ref(label)} aria-hidden="true" dir="auto">${labelContent(project, tuning.pictures)}</span>
      </a>
      <span id="about-${id}" hidden .textContent=${[project.description, unshownTags].filter(Boolean).join(' ')}></span>
      ${node === cards.node ? cardTemplate(node, context, input) : nothing}
    </div>
  `;
}

export const nodesTemplate = (context: Context, input: Input): TemplateResult =>
  html`<div class="nodes own-type" ${ref(context.own.nodes)}>${keyedList(context.field.simulation.shownNodes, (node) => nodeTemplate(node, context, input))}</div>`;

/** Fetches the picture of the project that comes next, so that it is whole when it does. */
export function preloadTemplate(context: Context): unknown {
  const { field, images } = context;
  const project = field.tuning.pictures ? context.model.upcoming : undefined;
  return project && pictureTemplate(project, { images, width: pictureWidth(project, context) });
}
