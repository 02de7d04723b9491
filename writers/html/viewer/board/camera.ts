// Where a view of the board looks.
import type { Board, Part } from "../data/board";
import type { Side } from "../data/facts";
import {
  apply,
  boxAround,
  centreOf,
  compose,
  cornersOf,
  frameOf,
  holds,
  inflated,
  inverse,
  outlineOf,
  overlap,
  scaleOf,
  scaling,
  type Box,
  type Matrix,
  type Point,
} from "../data/plane";
import type { Settings } from "../state/settings";

export interface Size {
  width: number;
  height: number;
}

/** The point of the board that is in the middle, and a zoom at which 1 fits the whole board. */
export interface Aim extends Point {
  zoom: number;
}

const zoomRange = { least: 0.25, mostPixelsPerMillimetre: 4000 };

/** Above and below together, in pixels: a view has the side's name in its corner. */
const roomForName = 44;

/** The outline, with the parts that overhang it or lie close by. */
export function extentOf({ bounds, parts }: Board): Box {
  const reach = 0.15 * Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top);
  const surroundings = inflated(bounds, reach);
  const near = parts.filter((part) => holds(part.skipped ? bounds : surroundings, part));
  const mayOverhang = (part: Part) => {
    const { left, top, right, bottom } = part.bounds;
    return !holds(bounds, part, -Math.hypot(Math.max(-left, right), Math.max(-top, bottom)));
  };
  return boxAround([...cornersOf(bounds), ...near.filter(mayOverhang).flatMap(outlineOf)]);
}

/** Turns the board, and mirrors the back. */
export function orientationOf(side: Side, settings: Settings): Matrix {
  const degrees = settings.boardRotation + (side === "B" && settings.offsetBackRotation ? 180 : 0);
  const turn = frameOf({ x: 0, y: 0, angle: (degrees * Math.PI) / 180 });
  return compose(scaling(side === "B" ? -1 : 1, 1), turn);
}

/** Of the box once it is turned. */
export function sizeOf(box: Box, orientation: Matrix): Size {
  const turned = boxAround(cornersOf(box).map((corner) => apply(orientation, corner)));
  return { width: turned.right - turned.left || 1, height: turned.bottom - turned.top || 1 };
}

export function scaleToFit(content: Size, frame: Size): number {
  return Math.min(frame.width / content.width, frame.height / content.height);
}

export class Camera {
  aim: Aim;

  constructor(
    private readonly extent: Box,
    public orientation: Matrix,
    public size: Size,
  ) {
    this.aim = this.home;
  }

  get home(): Aim {
    return { ...centreOf(this.extent), zoom: 1 };
  }

  /** From the board to the view's pixels. */
  matrix({ x, y, zoom } = this.aim): Matrix {
    const { width, height } = this.size;
    const scale = zoom * this.fittingScale(this.extent);
    const toView: Matrix = [scale, 0, 0, scale, width / 2, height / 2];
    return compose(compose(toView, this.orientation), [1, 0, 0, 1, -x, -y]);
  }

  toBoard(point: Point): Point {
    return apply(inverse(this.matrix()), point);
  }

  /** Zooms, so that what was at `from` in the view is then at `to`. */
  move(from: Point, to: Point, factor: number): void {
    const held = this.toBoard(from);
    const room = zoomRange.mostPixelsPerMillimetre / scaleOf(this.matrix());
    const zoom = Math.max(this.aim.zoom * Math.min(factor, room), zoomRange.least);
    this.aim = { ...this.aim, zoom };
    const now = this.toBoard(to);
    this.aim = { x: this.aim.x + held.x - now.x, y: this.aim.y + held.y - now.y, zoom };
  }

  /** The whole board, if the box is nearly as large. */
  aimAt(box: Box): Aim {
    const zoom = this.fittingScale(box) / this.fittingScale(this.extent);
    const nearby = overlap(box, this.extent);
    return zoom < 1.15 && nearby ? this.home : { ...centreOf(box), zoom };
  }

  private fittingScale(box: Box): number {
    const { width, height } = this.size;
    const margin = 0.07 * Math.min(width, height);
    const frame = {
      width: width - margin,
      height: height - Math.max(margin, Math.min(0.15 * height, roomForName)),
    };
    return scaleToFit(sizeOf(box, this.orientation), frame) || 1;
  }
}
