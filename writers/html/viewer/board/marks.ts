// Signs that show a part's state by shape, for those who cannot tell it by colour.
import type { Part } from "../data/board";
import type { Side } from "../data/facts";
import { apply, boxAround, centreOf, inverse, outlineOf, overlap, type Point } from "../data/plane";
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

function paintNumeral(brush: Brush, centre: Point, size: number, palette: Palette): void {
  const at = upright(brush, centre, size);
  brush.trace([at(-0.45, -0.5), at(0.15, -1), at(0.15, 1)], false);
  strokeCased(brush, palette, palette.label, Math.max(size / 3.5, 1.25));
}

export function paintFirstPin(brush: Brush, part: Part, side: Side, palette: Palette): void {
  for (const pad of part.pads) {
    const land = pad.firstPin ? pad[side] : undefined;
    if (!land) continue;
    const size = Math.min(land.width, land.height) / brush.dot;
    brush.traceLand(pad, land);
    strokeCased(brush, palette, palette.pin1, Math.min(Math.max(size / 6, 1), 2.5));
    if (size >= 12) paintNumeral(brush, pad, Math.min(size * 0.25, 9), palette);
  }
}
