// Turns shapes into canvas paths, leaving out detail that cannot be seen.
import { dotLength, type Coordinates, type Shape, type TextShape } from "../data/board";
import type { Box } from "../data/plane";

export type Context = OffscreenCanvasRenderingContext2D;
export type Path = Pick<CanvasPath, "moveTo" | "lineTo" | "arc" | "bezierCurveTo" | "closePath">;

/** What of a shape matters: that inside `box`, down to steps of `grain`. */
export interface Sight {
  box: Box;
  grain: number;
}

/** A bit for each edge of the box that the point lies beyond. */
function beyond(box: Box, x: number, y: number): number {
  return (x < box.left ? 1 : x > box.right ? 2 : 0) | (y < box.top ? 4 : y > box.bottom ? 8 : 0);
}

/** Both ends of a long edge are always kept, or the slits that join a pour's holes would open. */
export function thinned(points: Coordinates, { box, grain }: Sight): number[] {
  let x = points[0] ?? 0;
  let y = points[1] ?? 0;
  const kept = [x, y];
  let keptX = x;
  let keptY = y;
  let outside = beyond(box, x, y);
  let step = 0;
  for (let i = 2; i < points.length; i += 2) {
    const nextX = points[i] ?? 0;
    const nextY = points[i + 1] ?? 0;
    const nextStep = Math.abs(nextX - x) + Math.abs(nextY - y);
    const here = beyond(box, x, y);
    const unseen = (outside & here & beyond(box, nextX, nextY)) !== 0;
    const tiny =
      step < grain && nextStep < grain && Math.abs(x - keptX) + Math.abs(y - keptY) < grain;
    if (i > 2 && !unseen && !tiny) {
      kept.push((keptX = x), (keptY = y));
      outside = here;
    }
    x = nextX;
    y = nextY;
    step = nextStep;
  }
  kept.push(x, y);
  return kept;
}

export function traceChain(path: Path, points: ArrayLike<number>): void {
  for (let i = 0; i < points.length; i += 2) {
    if (i === 0) path.moveTo(points[0] ?? 0, points[1] ?? 0);
    else path.lineTo(points[i] ?? 0, points[i + 1] ?? 0);
  }
}

/** Leaves out the letters that our font lacks. */
function traceText(path: Path, { frame, letters, width, height, slant }: TextShape): void {
  const [a, b, c, d, e, f] = frame;
  for (const letter of letters) {
    const across = (width * letter.scale) / 1000;
    const down = (height * letter.scale) / 1000;
    // From the glyph's frame to the board.
    const ux = a * across;
    const uy = b * across;
    const vx = (c - a * slant) * down;
    const vy = (d - b * slant) * down;
    const originX = a * letter.x + c * letter.y + e;
    const originY = b * letter.x + d * letter.y + f;
    for (const stroke of letter.glyph.strokes ?? []) {
      for (let i = 0; i < stroke.length; i += 2) {
        const u = stroke[i] ?? 0;
        const v = stroke[i + 1] ?? 0;
        if (i === 0) path.moveTo(originX + u * ux + v * vx, originY + u * uy + v * vy);
        else path.lineTo(originX + u * ux + v * vx, originY + u * uy + v * vy);
      }
    }
  }
}

const fewPoints = 16;

/** Without `sight`, all of it. */
export function traceShape(path: Path, shape: Shape, sight?: Sight): void {
  const chain = (points: Coordinates) =>
    traceChain(path, sight && points.length > 2 * fewPoints ? thinned(points, sight) : points);
  switch (shape.kind) {
    case "line": {
      const { points } = shape;
      const x = points[points.length - 2] ?? 0;
      const y = points[points.length - 1] ?? 0;
      chain(points);
      if (x === points[0] && y === points[1]) path.lineTo(x + dotLength, y);
      break;
    }
    case "polygon":
      for (const ring of shape.rings) {
        chain(ring);
        path.closePath();
      }
      break;
    case "curve": {
      const [x = 0, y = 0, ax = 0, ay = 0, bx = 0, by = 0, endX = 0, endY = 0] = shape.points;
      path.moveTo(x, y);
      path.bezierCurveTo(ax, ay, bx, by, endX, endY);
      break;
    }
    case "text":
      traceText(path, shape);
      break;
    default: {
      const { x, y, radius, start, sweep } = shape;
      path.moveTo(x + radius * Math.cos(start), y + radius * Math.sin(start));
      path.arc(x, y, radius, start, start + sweep, sweep < 0);
    }
  }
}
