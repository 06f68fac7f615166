// What the visitor holds. Each has its cable at the middle of its top edge.

import { nothing, svg, type SVGTemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { note, times, title, type Block, type Painter, type Scene } from './scene.ts';

function idle({ view }: Scene): string {
  return view.takesPointer ? 'xRay-tryIt' : 'xRay-unused';
}

function legend(block: Block, { xRay }: Scene, answering: string, waiting: string): SVGTemplateResult {
  const middle = block.width / 2;
  const words = say(xRay.answer === undefined ? waiting : answering);
  return svg`${title(block, [middle, 78], 'middle')}${note(words, [middle, 91], 'middle')}`;
}

export const pen: Painter = (block, scene) => {
  const isDown = scene.view.cursor?.isDown === true;
  const flash = svg`<path stroke-width="1.4" d="M-4 0h-5M-2 -5l-3 -4M-2 5l-3 4" />`;
  return svg`<path class="half" stroke-width="1.5" d="M${block.width / 2} 0c0 12 26 10 17 23l-4 4" />
    <g transform="translate(${isDown ? -3 : 2} ${isDown ? 53 : 50}) rotate(-31)">
      <path class="body" d="M0 -1.5l11 -3.5h36q3 5 0 10h-36l-11 -3.5z" />
      <path class="solid" d="M0 -1.5l11 -3.5v10l-11 -3.5z" /><path stroke-width="2.5" d="M18 -6h7" />
      ${scene.xRay.answer === undefined ? nothing : flash}
    </g>
    ${legend(block, scene, 'xRay-flash', isDown ? 'xRay-watching' : idle(scene))}`;
};

export const table: Painter = (block, scene) => {
  const lift = scene.xRay.answer === undefined ? 6 : 0;
  return svg`<path class="half" stroke-width="1.5" d="M${block.width / 2} 0c0 8 20 6 15 ${20 - lift}" />
    <path class="body" d="M12 38h40l-7 22h-42z" />
    <path class="dim" stroke-width="0.7" d="M9 45.3h40.6M6 52.6h41.3M22 38l-8.5 22M32 38l-8 22M42 38l-7.5 22" />
    <path stroke-width="4" d="M30 ${43 - lift}l12 -22" /><path stroke-width="1.4" d="M27 ${49 - lift}l3 -6" />
    ${legend(block, scene, 'xRay-touched', idle(scene))}`;
};

export const keys: Painter = (block, scene) => {
  const pressed = scene.xRay.answer === undefined ? -1 : 6;
  const key = (index: number): SVGTemplateResult =>
    svg`<rect class=${index === pressed ? 'solid' : 'filled'} x=${7 + (index % 4) * 10.7} y=${31 + Math.floor(index / 4) * 9} width="8.7" height="7" rx="1.6" />`;
  return svg`<path class="half" stroke-width="1.5" d="M${block.width / 2} 0v26" />
    <rect class="body" x="2" y="26" width=${block.width - 4} height="35" rx="5" />${times(12, key)}
    ${legend(block, scene, 'xRay-touched', 'xRay-tryIt')}`;
};
