// The buttons, switches and knobs that cabinets are built from, each wired to the machine.

import { html, nothing, type TemplateResult } from 'lit';
import type { Control, Description } from '../engine/types.ts';
import type { AfterglowExhibit } from '../exhibit/element.ts';
import { lookUp, words } from '../wording/index.ts';
import { knob } from './knob.ts';

const KEY_SIGNS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Enter: '↵',
  ' ': '␣',
};

export interface ButtonLook {
  /** What it is called when the program gives it no legend. */
  name: string;
  legend?: string;
  key?: string;
  kind?: string;
  hasLamp?: boolean;
  repeats?: boolean;
}

export function button({ exhibit, hands }: AfterglowExhibit, number: number, look: ButtonLook): TemplateResult {
  const demo = exhibit.source?.demo;
  const own = demo?.buttons.find((control) => control.number === number);
  const [legend, key] = [own?.label ?? look.legend, own?.key ?? look.key];
  const isLit = ((exhibit.status.lamps >>> number) & 1) === 1;
  const isHeld = [...hands.held.values()].some((held) => held.button === number);
  const isSpare = demo !== undefined && legend === undefined;
  const press = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    hands.press(event.pointerId, number, look.repeats === true && typeof own?.key === 'string');
  };
  return html`<button
    class="push ${look.kind ?? ''} ${isLit ? 'lit' : ''} ${isHeld ? 'held' : ''} ${isSpare ? 'spare' : ''}"
    aria-label=${legend && look.kind !== 'small' ? legend : look.name}
    aria-pressed=${look.hasLamp ? isLit : nothing}
    aria-keyshortcuts=${key === ' ' ? 'Space' : (key ?? nothing)}
    @pointerdown=${press}
    @lostpointercapture=${(event: PointerEvent) => hands.release(event.pointerId)}
    @click=${(event: MouseEvent) => event.detail === 0 && exhibit.act(`button ${number}`)}
  >
    <span class="legend">${legend}</span
    >${key && !isSpare ? html`<kbd>${lookUp(KEY_SIGNS, key).toUpperCase()}</kbd>` : nothing}
  </button>`;
}

/** A toggle that steps one of the machine's options through its values. */
export function toggle(
  { exhibit }: AfterglowExhibit,
  { model, settings }: Description,
  key: string,
): TemplateResult | typeof nothing {
  const [values, value] = [model.settings.find((setting) => setting.key === key)?.values, new Map(settings).get(key)];
  if (!values || value === undefined) return nothing;
  const next = values[(values.indexOf(value) + 1) % values.length];
  const isUp = values.includes('on') ? value === 'on' : value === values[0];
  return html`<button class="toggle ${isUp ? 'up' : ''}" @click=${() => exhibit.act(`set ${key}=${next}`)}>
    <span class="name">${lookUp(words.cabinet.switches, key)}</span>
    <span class="lever"></span>
    <span class="value">${lookUp(words.cabinet.positions, value)}</span>
  </button>`;
}

/** The cabinet's own switches, and those that the demo asks for. */
export function toggles(element: AfterglowExhibit, description: Description, own: string[]): TemplateResult {
  const keys = new Set([...own, ...(element.exhibit.source?.demo?.switches ?? [])]);
  return html`<div class="toggles">${[...keys].map((key) => toggle(element, description, key))}</div>`;
}

/** A program that came with no legends gets `plain` knobs. */
export function knobs(
  { exhibit }: AfterglowExhibit,
  description: Description,
  plain: Control[],
  fixed: Control[] = [],
): TemplateResult {
  const turned = new Map(description.knobs);
  const one = ({ number, label, position }: Control): TemplateResult =>
    knob(label, turned.get(number) ?? position ?? 0.5, (to) => {
      exhibit.act(`knob ${number} ${to}`);
      exhibit.player.report();
    });
  return html`<div class="knobs">${[...fixed, ...(exhibit.source?.demo?.knobs ?? plain)].map(one)}</div>`;
}

export function range(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

export function plainKnobs(count: number): Control[] {
  return range(count).map((number) => ({ number, label: `${words.cabinet.knob} ${number}` }));
}
