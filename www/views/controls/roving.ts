// A group of many buttons that is one stop for Tab. The arrow keys move about in it.

const WAYS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A button off to the side counts as this many times as far away. */
const SIDEWAYS_COST = 3;

function middleOf(button: HTMLElement): [x: number, y: number] {
  return [button.offsetLeft + button.offsetWidth / 2, button.offsetTop + button.offsetHeight / 2];
}

/** The group's `keydown` listener. Its first button has a `tabindex` of 0, and the rest of -1. */
export function rove(event: KeyboardEvent): void {
  const { target: from, currentTarget: group } = event;
  const way = WAYS[event.key];
  if (!way || !(from instanceof HTMLElement && group instanceof HTMLElement)) return;
  event.preventDefault();
  const [fromX, fromY] = middleOf(from);
  const costOf = (button: HTMLElement): number => {
    const [x, y] = middleOf(button);
    const ahead = (x - fromX) * way[0] + (y - fromY) * way[1];
    const sideways = Math.abs((x - fromX) * way[1] + (y - fromY) * way[0]);
    return ahead > from.offsetHeight / 2 ? ahead + SIDEWAYS_COST * sideways : Infinity;
  };
  const buttons = [...group.querySelectorAll('button')];
  const [next] = buttons.filter((button) => costOf(button) < Infinity).sort((a, b) => costOf(a) - costOf(b));
  if (!next) return;
  for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
  next.focus();
}
