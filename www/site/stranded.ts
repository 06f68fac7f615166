/** Says, in place of the page, why it cannot start. */
export function showStranded(text: string): HTMLElement {
  const notice = document.querySelector('.stranded[role=alert]') ?? document.createElement('p');
  return document.body.appendChild(
    Object.assign(notice as HTMLElement, { className: 'stranded', role: 'alert', textContent: text }),
  );
}
