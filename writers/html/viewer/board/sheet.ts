// A canvas that is painted in the background. While the view moves, the browser only moves and
// scales the last picture, which costs the same for any board.
import { compose, inverse, scaling, type Matrix } from "../data/plane";
import { Brush, type Painting } from "./brush";
import type { Size } from "./camera";
import type { Context } from "./shapes";

export type Painter = (brush: Brush) => Painting;

/** How long painting may keep input waiting, in milliseconds. */
const sliceTime = 6;
/** iOS refuses a larger canvas. */
const mostPixels = 16_000_000;
const printDensity = 3;

/** Painted by the processor, which is quicker than the graphics card at intricate paths. */
export function blankContext({ width, height }: Size): Context {
  const pixels = (length: number) => Math.max(Math.round(length), 1);
  const canvas = new OffscreenCanvas(pixels(width), pixels(height));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser cannot draw the board");
  return context;
}

/** Returns whether the painting is finished. What a faulty one has drawn so far is kept. */
function advance(painting: Painting): boolean {
  try {
    return painting.next().done ?? false;
  } catch (error) {
    console.error(error);
    return true;
  }
}

export function paintAtOnce(painting: Painting): void {
  while (!advance(painting));
}

export function nextTask(): Promise<unknown> {
  // Unlike a timer, a message is not delayed.
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

export class Sheet {
  readonly element = document.createElement("div");
  /** It only shows finished bitmaps: one that is drawn on would be copied for every frame. */
  private readonly canvas = document.createElement("canvas");
  private density = 1;
  /** From the view's pixels, as they were when it was painted, to the board. */
  private painted: Matrix | undefined;
  private view: Matrix = scaling(1);
  private job = 0;

  constructor(className: string) {
    this.element.className = `sheet ${className}`;
  }

  /** Moves the picture to where this view would have it. */
  follow(view: Matrix): void {
    this.view = view;
    if (!this.painted) return;
    const shift = compose(view, this.painted).map((n) => Math.round(n * 1e6) / 1e6);
    const isInPlace = shift.join() === scaling(1).join();
    this.element.style.transform = isInPlace ? "" : `matrix(${shift.join()})`;
  }

  cancel(): void {
    this.job++;
  }

  clear(): void {
    this.cancel();
    this.painted = undefined;
    this.canvas.remove();
  }

  copy(other: Sheet): void {
    const context = blankContext(other.canvas);
    context.drawImage(other.canvas, 0, 0);
    this.present(context, other.density, other.painted);
  }

  /** Resolves to whether it finished. With `atOnce`, it has finished when it returns. */
  async paint(painter: Painter, view: Matrix, size: Size, atOnce: boolean): Promise<boolean> {
    const job = ++this.job;
    const wanted = matchMedia("print").matches ? printDensity : devicePixelRatio;
    const density = Math.min(wanted, Math.sqrt(mostPixels / (size.width * size.height)));
    const pixels = { width: size.width * density, height: size.height * density };
    const context = blankContext(pixels);
    const painting = painter(new Brush(context, compose(scaling(density), view), density));
    let deadline = performance.now() + sliceTime;
    while (!advance(painting)) {
      if (atOnce) continue;
      // A canvas only records what it is told until its pixels are asked for.
      context.getImageData(0, 0, 1, 1);
      if (performance.now() < deadline) continue;
      await nextTask();
      if (job !== this.job) return false;
      deadline = performance.now() + sliceTime;
    }
    this.present(context, density, inverse(view));
    return true;
  }

  private present({ canvas: source }: Context, density: number, painted: Matrix | undefined): void {
    const { canvas } = this;
    canvas.width = source.width;
    canvas.height = source.height;
    canvas.style.width = `${source.width / density}px`;
    canvas.style.height = `${source.height / density}px`;
    canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(source.transferToImageBitmap());
    this.density = density;
    this.painted = painted;
    this.follow(this.view);
    if (!canvas.isConnected) this.element.append(canvas);
  }
}
