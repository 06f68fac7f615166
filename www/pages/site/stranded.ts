import { say } from '../../locales/index.ts';

/** Says, in place of the page, why it cannot start. */
export function showStranded(text: string): Element {
  const notice = document.querySelector('.stranded[role=alert]') ?? document.createElement('p');
  notice.className = 'stranded';
  notice.setAttribute('role', 'alert');
  notice.textContent = text;
  return document.body.appendChild(notice);
}

/** A browser remembers a failed import, so only a reload can try it again. */
export function stranded(): void {
  showStranded(say('trouble-incomplete'));
  setTimeout(() => location.reload(), 10_000);
}
