import { html, type TemplateResult } from 'lit';
import { hasHold, takeHold } from './grip.ts';

const STEPS: Record<string, number> = {
  ArrowRight: 0.02,
  ArrowUp: 0.02,
  ArrowLeft: -0.02,
  ArrowDown: -0.02,
  PageUp: 0.2,
  PageDown: -0.2,
  Home: -1,
  End: 1,
};
/** A drag of this many knob widths, rightward or upward, turns it all the way. */
const TRAVEL = 4;

/** A knob that stands between 0 and 1. A tap on either side turns it a little, for those who cannot drag. */
export function knob(label: string, position: number, turn: (position: number) => void): TemplateResult {
  const turnTo = (to: number): void => turn(Math.min(1, Math.max(0, to)));
  const grab = (down: PointerEvent): void => {
    if (!takeHold(down)) return;
    const cap = down.currentTarget as HTMLElement;
    const grip = new AbortController();
    // Offsets are measured in the knob's own frame, however the page has turned it. Some browsers work them out late.
    const { offsetX: fromX, offsetY: fromY } = down;
    const dragged = ({ offsetX, offsetY }: PointerEvent): number => offsetX - fromX - (offsetY - fromY);
    const release = (up: PointerEvent): void => {
      if (up.pointerId !== down.pointerId) return;
      if (up.type === 'pointerup' && hasHold(up) && Math.abs(dragged(up)) < 3)
        turnTo(position + 0.08 * Math.sign(up.offsetX - cap.offsetWidth / 2));
      grip.abort();
    };
    const drag = (event: PointerEvent): void => {
      if (hasHold(event)) turnTo(position + dragged(event) / cap.offsetWidth / TRAVEL);
    };
    cap.addEventListener('pointermove', drag, grip);
    cap.addEventListener('pointerup', release, grip);
    cap.addEventListener('lostpointercapture', release, grip);
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    turnTo(position + step);
  };
  return html`<div class="knob">
    <div
      class="cap"
      role="slider"
      tabindex="0"
      aria-label=${label}
      aria-valuenow=${Math.round(position * 100)}
      .style=${`--ag-turn: ${(position - 0.5) * 270}deg`}
      @pointerdown=${grab}
      @keydown=${nudge}
    ></div>
    <span aria-hidden="true">${label}</span>
  </div>`;
}
