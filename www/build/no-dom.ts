// What Lit falls back on where there is no DOM. Its own stand-ins would add globals to every page.

export const HTMLElement = Object;
export const customElements = undefined;
