// A pseudo-language, and two searches of a page: for words that no language can change, and for words that do not fit.

import { readFileSync } from 'node:fs';

/** It follows every word of the pseudo-language, and takes no room. */
const JOINER = '\u2060';
const SYNTAX = /(^#.*|^[\w-]+ =|^ *\*?\[\w+\]|\{[^{}\n]*(?:\}|->)|<\/?\w+>)/m;

/** The English, with each word three tenths longer. */
export function pseudoLanguage(direction = 'ltr') {
  const stretched = (word) => word + word.slice(0, Math.round(word.length * 0.3)).toLowerCase() + JOINER;
  const pieces = readFileSync('dist/locales/en.ftl', 'utf8').split(SYNTAX);
  const phrases = pieces.map((piece, index) => (index % 2 === 0 ? piece.replace(/[a-z]+/gi, stretched) : piece));
  return phrases.join('').replace(/^language-direction =.*/m, `language-direction = ${direction}`);
}

/** Runs in the page. It gives every text that is shown or spoken, and whether it lies outside what should hold it. */
function textsOnPage() {
  // What a machine prints or a programmer wrote, and the names of keys, registers, options and languages.
  const VERBATIM =
    'pre, code, kbd, .cm-editor, .memory, .register, .option, .languages, .examples option, style, script, noscript, [hidden]';
  const HOLDERS = 'button, .card, .box, .message, dialog, li, svg, figure, .room';
  const texts = [];
  const labels = [];
  const rangeOf = (node) => {
    const range = document.createRange();
    range.selectNodeContents(node);
    return range;
  };
  const isBroken = (node) =>
    node.parentElement.matches('.legend') && rangeOf(node).getClientRects().length > node.data.split(' ').length;
  /** Whether a diagram's label runs into an earlier one on the same line. */
  const collides = (node) => {
    if (!node.parentElement.closest('svg')) return false;
    const own = rangeOf(node).getBoundingClientRect();
    const meets = (other) =>
      Math.abs(other.top - own.top) < 6 && other.left < own.right - 1 && own.left < other.right - 1;
    const isMet = labels.some(meets);
    labels.push(own);
    return isMet;
  };
  const sticksOut = (node, holder) => {
    // A name that is meant to be cut short with an ellipsis does not count.
    const around = [node.parentElement, node.parentElement.parentElement];
    if (around.some((element) => element && getComputedStyle(element).textOverflow === 'ellipsis')) return false;
    const { left, right, width } = rangeOf(node).getBoundingClientRect();
    const room = holder?.getBoundingClientRect() ?? { left: 0, right: innerWidth };
    return width > 0 && (left < Math.max(0, room.left) - 1 || right > Math.min(innerWidth, room.right) + 1);
  };
  const search = (node) => {
    if (node instanceof Text && node.data.trim()) {
      const parent = node.parentElement;
      const isShown =
        parent?.checkVisibility({ visibilityProperty: true }) &&
        parent.getBoundingClientRect().width > 1 &&
        !parent.closest('.unseen');
      texts.push({
        text: node.data.trim(),
        overflows: isShown && sticksOut(node, parent.closest(HOLDERS)),
        isCramped: isShown && (isBroken(node) || collides(node)),
      });
    }
    if (node instanceof Element) {
      if (node.matches(VERBATIM)) return;
      for (const name of ['aria-label', 'aria-valuetext', 'title', 'alt', 'placeholder'])
        if (node.hasAttribute(name)) texts.push({ text: node.getAttribute(name) });
    }
    for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])]) search(child);
  };
  search(document.body);
  const { scrollWidth, clientWidth } = document.documentElement;
  return [...texts, { text: document.title }, { text: '↔', overflows: scrollWidth > clientWidth }];
}

/** Changes to each language in turn by the page's own switch. `qps` is the pseudo-language. */
export async function faultsOfWording(page, place) {
  const faults = [];
  for (const code of ['fr', 'es', 'de', 'qps']) {
    await page.evaluate(async (code) => {
      document.querySelector(`.languages [lang=${code}]`).click();
      do await new Promise((wake) => setTimeout(wake));
      while (document.documentElement.lang !== code);
    }, code);
    for (const { text, overflows, isCramped } of await page.evaluate(textsOnPage)) {
      const isEnglish = code === 'qps' && /[a-z]{2}(?![a-z]*\u2060)/i.test(text);
      if (isEnglish) faults.push(`${place}: “${text}” cannot be translated`);
      if (isCramped && code !== 'qps') faults.push(`${place}, ${code}: “${text}” is cramped`);
      if (overflows) faults.push(`${place}, ${code}: “${text}” overflows`);
    }
  }
  return [...new Set(faults)];
}
