import { html, nothing, type TemplateResult } from 'lit';
import { bytesText, HOSTS, limitsPassed, sizeText, type Host, type SiteSize } from '../export/hosts.js';

function hostTemplate(host: Host, size?: SiteSize): TemplateResult {
  const passed = size ? limitsPassed(host, size) : [];
  const verdict = passed.length > 0 ? `Over ${passed.map(({ text }) => text).join(' and ')}` : 'Fits';
  return html`
    <details class="host">
      <summary>
        <b>${host.name}</b>
        ${size ? html`<span class=${passed.length > 0 ? 'over' : 'fits'}>${verdict}</span>` : nothing}
        <small>Up to ${host.limits.map(({ text }) => text).join(', ')}</small>
      </summary>
      <p class="help">${passed.length > 0 ? host.beyond : nothing} ${host.steps}</p>
    </details>
  `;
}

/** The site's size against the limits of each host, and the steps there. */
export function hostList(size: SiteSize | 'waiting' | 'failed'): TemplateResult {
  const known = typeof size === 'object' ? size : undefined;
  const state = known
    ? `The zip is ${sizeText(known)}. The largest is ${bytesText(known.largest.bytes)}.`
    : size === 'waiting'
      ? 'Measuring the site…'
      : 'The site could not be measured.';
  return html`
    <h4>Put it online for free</h4>
    <p class="help site-size">${state}</p>
    ${HOSTS.map((host) => hostTemplate(host, known))}
  `;
}
