// Signs that show a part's state by shape, for those who cannot tell it by colour.
import type { Board, Part } from "../data/board";
import type { Side } from "../data/facts";
import {
  apply,
  boxAround,
  centreOf,
  holds,
  inverse,
  outlineOf,
  overlap,
  type Point,
} from "../data/plane";
import { orientationOfPart } from "../data/polarity";
import type { Brush } from "./brush";
import type { Palette } from "./palette";

/** Strokes the path over a dark edge, which sets it off from whatever is below. */
export function strokeCased(brush: Brush, palette: Palette, colour: string, dots: number): void {
  brush.stroke(palette.casing, (dots + 1.5) * brush.dot);
  brush.stroke(colour, dots * brush.dot);
}

/** The part's shorter side, in CSS pixels. */
function apparentSize(brush: Brush, { bounds }: Part): number {
  return Math.min(bounds.right - bounds.left, bounds.bottom - bounds.top) / brush.dot;
}

export function paintCross(brush: Brush, part: Part, palette: Palette): void {
  const corners = outlineOf(part);
  if (!overlap(boxAround(corners), brush.view)) return;
  brush.context.beginPath();
  corners.slice(0, 2).forEach((from, i) => {
    const to = corners[i + 2] ?? from;
    brush.context.moveTo(from.x, from.y);
    brush.context.lineTo(to.x, to.y);
  });
  strokeCased(brush, palette, palette.cross, apparentSize(brush, part) < 12 ? 1 : 1.5);
}

/** Gives the points of a sign that is upright on the screen, in units of `size` CSS pixels. */
function upright(brush: Brush, centre: Point, size: number): (x: number, y: number) => Point {
  const origin = apply(brush.matrix, centre);
  const toBoard = inverse(brush.matrix);
  const unit = size * brush.density;
  return (x, y) => apply(toBoard, { x: origin.x + x * unit, y: origin.y + y * unit });
}

export function paintTick(brush: Brush, part: Part, palette: Palette): void {
  const box = boxAround(outlineOf(part));
  if (!overlap(box, brush.view)) return;
  const size = Math.min(Math.max(apparentSize(brush, part) * 0.4, 2.5), 11);
  const at = upright(brush, centreOf(box), size);
  brush.trace([at(-0.9, 0), at(-0.25, 0.65), at(0.9, -0.65)], false);
  strokeCased(brush, palette, palette.label, Math.max(size / 4, 1));
}

/** Outlines the cathode or the positive end in one colour, and a mere first pin in another. */
export function paintKeyPads(brush: Brush, board: Board, part: Part, side: Side, palette: Palette) {
  for (const { pads, pole } of orientationOfPart(board, part).keys) {
    for (const pad of pads) {
      const land = pad[side];
      if (!land || !holds(brush.view, pad, pad.reach)) continue;
      const size = Math.min(land.width, land.height) / brush.dot;
      const colour = pole ? palette.polarity : palette.pin1;
      brush.traceLand(pad, land);
      // A dark edge would cover all of a small pad.
      if (size < 7) brush.stroke(colour, brush.dot);
      else strokeCased(brush, palette, colour, Math.min(size / 6, 2.5));
    }
  }
}
