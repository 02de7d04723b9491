export interface Drag {
  /** Leaves touches to scroll. */
  mouseOnly?: boolean;
  move(event: PointerEvent): void;
  end?(): void;
}

const threshold = 4;

/** A press that does not move stays a click. */
export function watchDrag(element: HTMLElement, drag: Drag): void {
  element.addEventListener("pointerdown", (press) => {
    if (press.button !== 0 || (drag.mouseOnly && press.pointerType === "touch")) return;
    // Of two nested handles, the inner one has the drag.
    if ((press.target as Element).closest("[data-handle]") !== element) return;
    const listening = new AbortController();
    const { signal } = listening;
    let dragging = false;
    const move = (event: PointerEvent) => {
      const travel = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
      if (!dragging && travel < threshold) return;
      dragging = true;
      element.setPointerCapture(event.pointerId);
      drag.move(event);
    };
    const end = () => {
      listening.abort();
      if (dragging) drag.end?.();
    };
    addEventListener("pointermove", move, { signal });
    addEventListener("pointerup", end, { signal });
    addEventListener("pointercancel", end, { signal });
  });
  element.dataset.handle = "";
}
