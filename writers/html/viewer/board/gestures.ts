// Mouse, pen and touch on a view of the board. Points are in the element's CSS pixels.
import { distance, type Point } from "../data/plane";
import { watchWheel } from "./wheel";

export interface GestureTarget {
  /** What was at `from` is to be at `to`, and `factor` times as large. */
  move(from: Point, to: Point, factor: number, dragging: boolean): void;
  endDrag(): void;
  tap(at: Point, byTouch: boolean): void;
  hover(at: Point | undefined): void;
  reset(): void;
}

const tapSlack = { mouse: 4, touch: 10 };
const longestTwoFingerTap = 400;

/** The middle of the pointers, and how far apart they are. */
function gripOf(pointers: Map<number, Point>): { centre: Point; span: number } {
  const [a = { x: 0, y: 0 }, b = a] = pointers.values();
  return { centre: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, span: distance(a, b) || 1 };
}

export function watchGestures(element: HTMLElement, target: GestureTarget): void {
  const pointers = new Map<number, Point>();
  let gesture = { began: 0, fingers: 0, moved: false, byTouch: false };
  const placeOf = (event: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };

  element.addEventListener("pointerdown", (event) => {
    const byTouch = event.pointerType === "touch";
    if (pointers.size === 0) {
      gesture = { began: event.timeStamp, fingers: 0, moved: false, byTouch };
    }
    if (event.button > 1) return;
    if (event.button === 1) event.preventDefault();
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    gesture.fingers = Math.max(gesture.fingers, pointers.size);
  });

  element.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    const place = placeOf(event);
    if (!last) {
      target.hover(place);
      return;
    }
    gesture.moved ||= distance(last, place) > (gesture.byTouch ? tapSlack.touch : tapSlack.mouse);
    if (!gesture.moved) return;
    const before = gripOf(pointers);
    const after = gripOf(pointers.set(event.pointerId, place));
    target.move(before.centre, after.centre, after.span / before.span, true);
  });

  const release = (event: PointerEvent) => {
    if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
    if (gesture.moved || event.type === "pointercancel") {
      target.endDrag();
    } else if (gesture.fingers === 1) {
      if (event.button === 0) target.tap(placeOf(event), gesture.byTouch);
    } else if (event.timeStamp - gesture.began < longestTwoFingerTap) {
      target.reset();
    }
  };
  element.addEventListener("pointerup", release);
  element.addEventListener("pointercancel", release);

  element.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") target.hover(undefined);
  });

  element.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    if (!gesture.byTouch) target.reset();
  });

  watchWheel(element, (event, factor) =>
    target.move(placeOf(event), placeOf(event), factor, false),
  );
}
