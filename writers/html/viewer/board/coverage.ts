// A coarse map of where the board's body is.
import type { Board } from "../data/board";
import type { Box } from "../data/plane";
import { traceChain } from "./shapes";
import { blankContext } from "./sheet";

const cells = 96;

export class Coverage {
  private readonly pixels: Uint8ClampedArray;
  private readonly across: number;
  private readonly down: number;
  private readonly bounds: Box;

  constructor({ bounds, body }: Board) {
    const context = blankContext({ width: cells, height: cells });
    this.bounds = bounds;
    this.across = cells / (bounds.right - bounds.left);
    this.down = cells / (bounds.bottom - bounds.top);
    context.scale(this.across, this.down);
    context.translate(-bounds.left, -bounds.top);
    for (const ring of body) traceChain(context, ring);
    context.fill("evenodd");
    this.pixels = context.getImageData(0, 0, cells, cells).data;
  }

  /** False if any of the box may be off the board. */
  holds(box: Box): boolean {
    const { bounds, across, down, pixels } = this;
    const left = Math.floor((box.left - bounds.left) * across);
    const right = Math.floor((box.right - bounds.left) * across);
    const top = Math.floor((box.top - bounds.top) * down);
    const bottom = Math.floor((box.bottom - bounds.top) * down);
    if (!(left >= 0 && top >= 0 && right < cells && bottom < cells)) return false;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        if (pixels[4 * (y * cells + x) + 3] !== 255) return false;
      }
    }
    return true;
  }
}
