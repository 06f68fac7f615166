import { html, type TemplateResult } from 'lit';

const PATHS = {
  play: 'M8 5l11 7-11 7z',
  stop: 'M7 7h10v10H7z',
  pause: 'M8 5v14M16 5v14',
  word: 'M10.5 17a6.5 6.5 0 110-13 6.5 6.5 0 010 13zm4.8-1.7L20.5 20.5M9 8v5M12 8v5',
  meter: 'M3 19h3V5c1 9 3 12 7 13V8c1 8 4 10 8 11',
  tube: 'M12 20a8 8 0 110-16 8 8 0 010 16zm0-8l4-5',
  fullScreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  save: 'M3 8h4l2-3h6l2 3h4v11H3zm9 8.5a3.5 3.5 0 100-7 3.5 3.5 0 000 7z',
  share: 'M12 15V3M8 7l4-4 4 4M8 11H5v10h14V11h-3',
  inside: 'M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14',
  mute: 'M4 9h4l5-4v14l-5-4H4zM17 9l4 6M21 9l-4 6',
  spot: 'M17 15a3 3 0 100-6 3 3 0 000 6zM3 12h1M7 12h3',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  close: 'M6 6l12 12M18 6L6 18',
};

export type Icon = keyof typeof PATHS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
