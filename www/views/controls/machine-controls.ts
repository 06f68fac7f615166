// The buttons, switches and knobs that cabinets are built from, each wired to the machine.

import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { lookUp, say } from '../../locales/index.ts';
import type { Control, Switch } from '../../types.ts';
import { legendOf } from '../key-legends.ts';
import type { ExhibitView, Send } from '../model.ts';
import { knob } from './knob.ts';

/** It is set smaller where a button is narrow. */
const LONG_WORD = /\S{7}/;

export interface ButtonLook {
  /** What it is called when the program gives it no legend. */
  name: string;
  legend?: string;
  key?: string;
  /** What it does, where its legend cannot say. */
  hint?: string;
  isSmall?: boolean;
  hasLamp?: boolean;
  /** For a group that is one stop for Tab. */
  tabIndex?: number;
}

export function button(view: ExhibitView, send: Send, number: number, look: ButtonLook): TemplateResult {
  const own = view.demo?.buttons?.find((control) => control.number === number);
  const legend = own?.label ?? look.legend;
  const key = own?.key ?? look.key;
  const isLit = ((view.lamps >>> number) & 1) === 1;
  const isSpare = view.demo !== undefined && legend === undefined;
  const classes = {
    push: true,
    small: look.isSmall ?? false,
    lit: isLit,
    held: view.held.includes(number),
    spare: isSpare,
  };
  const press = (event: PointerEvent): void => {
    if (event.button !== 0 || !(event.currentTarget instanceof Element)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    send({ press: { holder: String(event.pointerId), number } });
  };
  return html`<button
    class=${classMap(classes)}
    tabindex=${look.tabIndex ?? nothing}
    title=${own ? nothing : (look.hint ?? nothing)}
    aria-label=${own?.label ?? (look.isSmall ? look.name : (legend ?? look.name))}
    aria-pressed=${look.hasLamp ? isLit : nothing}
    aria-keyshortcuts=${key === ' ' ? 'Space' : (key ?? nothing)}
    @pointerdown=${press}
    @lostpointercapture=${(event: PointerEvent) => send({ release: String(event.pointerId) })}
    @click=${(event: MouseEvent) => event.detail === 0 && send({ work: { tap: number } })}
  >
    <span class="legend ${LONG_WORD.test(legend ?? '') ? 'long' : ''}">${legend}</span
    >${key && !isSpare ? html`<kbd>${legendOf(key)}</kbd>` : nothing}
  </button>`;
}

/** A toggle that steps one of the machine's options through its values. */
function toggle({ key, value, values }: Switch, send: Send): TemplateResult {
  const next = values[(values.indexOf(value) + 1) % values.length] ?? value;
  const isUp = values.includes('on') ? value === 'on' : value === values[0];
  return html`<button class="toggle ${isUp ? 'up' : ''}" @click=${() => send({ work: { switch: [key, next] } })}>
    <span class="name">${lookUp('cabinet-switches', key)}</span>
    <span class="lever"></span>
    <span class="value">${lookUp('cabinet-positions', value)}</span>
  </button>`;
}

/** A row of controls, or nothing if there are none. */
export function group(kind: string, controls: TemplateResult[]): TemplateResult | typeof nothing {
  return controls.length > 0 ? html`<div class=${kind}>${controls}</div>` : nothing;
}

/** The cabinet's own switches, and those that the demo asks for. */
export function toggles(view: ExhibitView, send: Send, own: string[]): TemplateResult | typeof nothing {
  const keys = [...new Set([...own, ...(view.demo?.switches ?? [])])];
  const switches = keys.flatMap((key) => view.switches.filter((known) => known.key === key));
  return group(
    'toggles',
    switches.map((known) => toggle(known, send)),
  );
}

/** A program that came with no legends gets `plain` knobs. */
export function knobs(
  view: ExhibitView,
  send: Send,
  plain: Control[],
  fixed: Control[] = [],
): TemplateResult | typeof nothing {
  const turned = new Map(view.knobs);
  const one = ({ number, label, position }: Control): TemplateResult =>
    knob(label, turned.get(number) ?? position ?? 0.5, (to) => send({ work: { knob: [number, to] } }));
  return group('knobs', [...fixed, ...(view.demo ? (view.demo.knobs ?? []) : plain)].map(one));
}

export function range(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

export function plainKnobs(count: number): Control[] {
  return range(count).map((number) => ({ number, label: `${say('cabinet-knob')} ${number}` }));
}
