import { h } from "./dom";
import { watchDrag } from "./drag";

const range = { least: 10, most: 90, keyStep: 4 };

/** Shares its parent, a flex container, between the elements before and after it. */
export function divider(label: string): HTMLElement {
  const element = h("div", {
    class: "divider",
    role: "separator",
    tabindex: 0,
    "aria-label": label,
    "aria-valuenow": 50,
  });
  const shareAt = (x: number, y: number) => {
    const parent = element.parentElement ?? element;
    const box = parent.getBoundingClientRect();
    const direction = getComputedStyle(parent).flexDirection;
    const share = direction === "row" ? (x - box.left) / box.width : (y - box.top) / box.height;
    return { percent: 100 * share, reversed: direction.endsWith("reverse") };
  };
  const moveTo = (x: number, y: number, nudge = 0) => {
    const { percent, reversed } = shareAt(x, y);
    const wanted = Math.min(Math.max(percent + nudge, range.least), range.most);
    const first = reversed ? 100 - wanted : wanted;
    element.parentElement?.style.setProperty("--share", first.toFixed(1));
    element.setAttribute("aria-valuenow", first.toFixed(0));
  };
  watchDrag(element, { move: ({ clientX, clientY }) => moveTo(clientX, clientY) });
  element.addEventListener("keydown", (event) => {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const { x, y } = element.getBoundingClientRect();
    moveTo(x, y, direction * range.keyStep);
  });
  return element;
}
