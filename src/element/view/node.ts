import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Tuning } from '../../config/tuning.js';
import type { FieldNode } from '../../model/node.js';
import type { Parts } from '../core/parts.js';
import type { Interaction } from '../interaction/interaction.js';
import { cardTemplate } from './card.js';
import { keyedList } from './keyed-list.js';
import { projectLink, replaceableText } from './link.js';

interface NodeProps {
  tuning: Pick<Tuning, 'movable'>;
  parts: Parts;
  interaction: Interaction;
}

function nodeTemplate(node: FieldNode, { tuning, parts, interaction }: NodeProps): TemplateResult {
  const { project, id } = node;
  const { attention, moving } = interaction;
  const { holder, link, label, card } = parts.ofNode(node);
  const onPointerEnd = (event: PointerEvent): void => moving.onPointerEnd(event, node);
  return html`
    <div ${ref(holder)} ?inert=${node.leaving}>
      <a
        part="node"
        ${ref(link)}
        ${projectLink(project, interaction.opening)}
        tabindex="0"
        draggable=${tuning.movable ? 'false' : nothing}
        aria-describedby="about-${id}${tuning.movable ? ' move' : ''}"
        @keydown=${(event: KeyboardEvent) => interaction.onNodeKeyDown(event, node)}
        @click=${(event: MouseEvent) => interaction.onNodeClick(event, node)}
        @pointerdown=${(event: PointerEvent) => moving.onPointerDown(event, node)}
        @pointermove=${(event: PointerEvent) => interaction.onNodePointerMove(event, node)}
        @pointerup=${onPointerEnd}
        @pointercancel=${onPointerEnd}
      >
        <i class="probe"></i>
        <span part="halo"></span>
        <span part="dot"></span>
        <span part="label" ${ref(label)} dir="auto">${replaceableText(project.name)}</span>
      </a>
      <span id="about-${id}" hidden .textContent=${project.description}></span>
      ${node === attention.carded ? cardTemplate(project, card, attention) : nothing}
    </div>
  `;
}

export const nodesTemplate = (nodes: FieldNode[], props: NodeProps): TemplateResult =>
  html`<div class="nodes">${keyedList(nodes, (node) => nodeTemplate(node, props))}</div>`;
