// The five cabinets, in order of date. A sixth machine adds one line here.

import { html, type TemplateResult } from 'lit';
import type { MachineId } from '../../api.d.ts';
import type { Face } from '../../types.ts';
import { placeOf } from '../key-legends.ts';
import type { ExhibitView } from '../model.ts';
import { codeOfKey } from '../typing.ts';
import type { Cabinet } from './cabinet.ts';
import { cdc270 } from './cdc270.ts';
import { dec338 } from './dec338.ts';
import { hp1349 } from './hp1349.ts';
import { saskatchewan } from './saskatchewan.ts';
import { vt8e } from './vt8e.ts';

export const CABINETS: Record<MachineId, Cabinet> = { cdc270, dec338, saskatchewan, vt8e, hp1349 };

export const MACHINES = Object.keys(CABINETS) as MachineId[];

/** The proportions that the style sheets size a cabinet from, as shares of the glass's width. */
export function shape(id: MachineId, { width, height, corner_radius }: Face, isBare = false): string {
  const [side, top, bottom] = isBare ? [0, 0, 0] : CABINETS[id].margins;
  const shares = {
    side,
    top,
    bottom,
    tall: height / width,
    corner: corner_radius / width,
    across: 1 + 2 * side,
    down: height / width + top + bottom,
  };
  return Object.entries(shares)
    .map(([name, share]) => `--ag-${name}: ${share}`)
    .join(';');
}

export function cabinet(id: MachineId, glass: TemplateResult, plate = CABINETS[id].plate): TemplateResult {
  return html`<div class="cabinet ${id}">
    <div class="bezel">${glass}</div>
    <span class="plate" aria-hidden="true" data-name=${plate}></span>
  </div>`;
}

/** A key goes by its place, so that a game plays alike on every layout, and failing that by its character. */
export function buttonFor({ code, key }: KeyboardEvent, { demo, machine }: ExhibitView): number | undefined {
  const cabinets = Array.from(CABINETS[machine].keys, (key, number) => ({ key, number }));
  const buttons = [...(demo?.buttons ?? []), ...cabinets];
  const character = key.length === 1 ? key.toLowerCase() : key;
  const byPlace = buttons.find((button) => button.key && placeOf(button.key) === code);
  return (byPlace ?? buttons.find((button) => button.key === character))?.number;
}

/** What a machine's keyboard sends for the key that a gamepad stands in for. */
export function codeOfPadKey(key: string, machine: MachineId): number | undefined {
  const { cursorKeys } = CABINETS[machine];
  return cursorKeys && codeOfKey(key, cursorKeys);
}
