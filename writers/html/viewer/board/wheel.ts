// Zooming with a wheel or a touchpad.

const pixelsPerLine = 30;
const smallestNotch = 50;
/** In milliseconds. */
const wheelRest = 3000;

function factorOf({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const pixels = deltaY * (deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : pixelsPerLine);
  // A pinch on a touchpad comes as small steps with the control key.
  const factor = Math.exp(-pixels * (ctrlKey ? 0.01 : 0.0025));
  return Math.min(Math.max(factor, 0.5), 2);
}

/**
 * A listener that can cancel wheel events delays each by a frame. Cancelling is needed against the
 * browser's own pinch, swipe and Ctrl+wheel, and where a page around ours would scroll. So that
 * listener steps aside, but only while a plain mouse wheel is turning.
 */
export function watchWheel(element: HTMLElement, zoom: (at: WheelEvent, factor: number) => void) {
  const cancel = (event: WheelEvent) => {
    if (event.cancelable) event.preventDefault();
  };
  const guard = () => element.addEventListener("wheel", cancel, { passive: false });
  let timer = 0;
  const onWheel = (event: WheelEvent) => {
    const isNotch = Math.abs(event.deltaY) >= smallestNotch && event.deltaX === 0 && !event.ctrlKey;
    clearTimeout(timer);
    if (isNotch && parent === window) {
      element.removeEventListener("wheel", cancel);
      timer = setTimeout(guard, wheelRest);
    } else {
      guard();
    }
    zoom(event, factorOf(event));
  };
  guard();
  addEventListener("keydown", guard);
  element.addEventListener("wheel", onWheel, { passive: true });
}
