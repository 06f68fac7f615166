/** The field that an event comes from. */
export function inputOf({ target }: Event): HTMLInputElement {
  return target as HTMLInputElement;
}
