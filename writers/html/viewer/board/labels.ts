// Text over the board, upright and of one size at any zoom: parts' references and pads' names.
import type { Pad, Part } from "../data/board";
import {
  apply,
  boxAround,
  centreOf,
  distance,
  outlineOf,
  overlap,
  type Box,
  type Point,
} from "../data/plane";
import { orientationOfPart } from "../data/polarity";
import type { Brush } from "./brush";
import type { Look } from "./look";

/** In CSS pixels. A pad that looks this large has room for its name. */
const roomyPad = 22;
const fewPads = 3;
/** More references than this would hide the board. */
export const mostLabels = 40;

const clamp = (value: number, limit: number, margin: number) =>
  Math.min(Math.max(value, margin), limit - margin);

const boxAt = ({ x, y }: Point, half: Point): Box => ({
  left: x - half.x,
  top: y - half.y,
  right: x + half.x,
  bottom: y + half.y,
});

/** It works in CSS pixels, and keeps its labels off each other. */
export class Labeller {
  private readonly screen: Box;
  private readonly taken: Box[] = [];
  private readonly family = getComputedStyle(document.body).fontFamily;

  constructor(
    private readonly brush: Brush,
    private readonly look: Look,
  ) {
    const { width, height } = brush.context.canvas;
    this.screen = { left: 0, top: 0, right: width / brush.density, bottom: height / brush.density };
  }

  /**
   * Names its poles, or else its first pin, as the design does. A name beside a pad could be taken
   * for a neighbour's, so it gets a line to its own, and only if the part is `alone` in being named.
   */
  terminals(part: Part, alone: boolean): void {
    const { board, palette, side } = this.look;
    const box = this.boxOf(part);
    if (!overlap(box, this.screen)) return;
    const { marked, keys } = orientationOfPart(board, part);
    for (const terminal of marked) {
      const { label, pole, pads } = terminal;
      const pad = pads.find((own) => own[side]);
      if (!pad) continue;
      const room = this.roomOn(pad);
      const size = room >= 2 * roomyPad ? 18 : alone ? 13 : 11;
      const text = label === "-" ? "\u2212" : label;
      const half = { x: Math.max(this.widthOf(text, size) / 2 + 3, size / 2 + 2), y: size / 2 + 2 };
      // With few pads, a name may cover its own, as long as it stays at that end of the part.
      const at = this.onScreen(pad);
      const isAtItsEnd = part.pads.length <= fewPads && distance(at, centreOf(box)) >= half.x;
      const fitsOnPad =
        (isAtItsEnd && (pole ?? alone)) || (room >= roomyPad && 2 * half.x < room + 2);
      if (!fitsOnPad && !alone) continue;
      const colour = pole ? palette.polarity : palette.pin1;
      const place = boxAt(fitsOnPad ? at : this.besidePad(pad, box, half), half);
      if (!fitsOnPad) this.leader(at, centreOf(place), colour);
      const isKey = keys.includes(terminal);
      this.plate(text, place, size, isKey ? [colour, "#000"] : [palette.casing, colour], half.y);
    }
  }

  /** A part that is out of view gets an arrow at the edge instead. */
  references(parts: Part[], focus: Part | undefined): void {
    const boxes = new Map(parts.map((part) => [part, this.boxOf(part)]));
    const { screen, taken } = this;
    const { casing, label } = this.look.palette;
    taken.push(...boxes.values());
    for (const [part, box] of boxes) {
      if (!overlap(box, screen)) {
        this.arrowTo(centreOf(box));
      } else if (part.reference !== "") {
        const size = part === focus ? 14 : 11;
        const half = { x: this.widthOf(part.reference, size) / 2 + 5, y: size / 2 + 3 };
        const x = clamp(centreOf(box).x, screen.right, half.x + 2);
        const places = [7, 28]
          .flatMap((gap) => [box.top - gap - half.y, box.bottom + gap + half.y])
          .slice(0, part === focus ? undefined : 2)
          .map((y) => boxAt({ x, y }, half))
          .filter(({ top, bottom }) => top >= 0 && bottom <= screen.bottom);
        const place = places.find((one) => this.isFree(one)) ?? (part === focus && places[0]);
        if (place) this.plate(part.reference, place, size, [casing, label], 4);
      }
    }
  }

  private roomOn(pad: Pad): number {
    const land = pad[this.look.side];
    return land && land.form !== "custom" ? Math.min(land.width, land.height) / this.brush.dot : 0;
  }

  /** Just beyond the pad, on the side that is away from the middle of its part. */
  private besidePad(pad: Pad, part: Box, half: Point): Point {
    const [at, middle] = [this.onScreen(pad), centreOf(part)];
    const away = Math.atan2(at.y - middle.y, at.x - middle.x);
    const reach = pad.reach / this.brush.dot;
    return {
      x: at.x + Math.cos(away) * (reach + half.x + 3),
      y: at.y + Math.sin(away) * (reach + half.y + 3),
    };
  }

  private onScreen(point: Point): Point {
    const { x, y } = apply(this.brush.matrix, point);
    return { x: x / this.brush.density, y: y / this.brush.density };
  }

  private boxOf(part: Part): Box {
    return boxAround(outlineOf(part).map((corner) => this.onScreen(corner)));
  }

  private isFree(place: Box): boolean {
    return !this.taken.some((other) => overlap(place, other));
  }

  private widthOf(text: string, size: number): number {
    this.brush.context.font = `600 ${size}px ${this.family}`;
    return this.brush.context.measureText(text).width;
  }

  private inPixels(paint: () => void): void {
    const { context, density } = this.brush;
    context.save();
    context.setTransform(density, 0, 0, density, 0, 0);
    paint();
    context.restore();
  }

  private plate(
    text: string,
    box: Box,
    size: number,
    colours: readonly [string, string],
    radius: number,
  ) {
    const { context } = this.brush;
    const { x, y } = centreOf(box);
    this.taken.push(box);
    this.inPixels(() => {
      context.font = `600 ${size}px ${this.family}`;
      context.textAlign = "center";
      context.textBaseline = "middle";
      context.fillStyle = colours[0];
      context.beginPath();
      context.roundRect(box.left, box.top, box.right - box.left, box.bottom - box.top, radius);
      context.fill();
      context.fillStyle = colours[1];
      context.fillText(text, x, y + 0.5);
    });
  }

  private leader(from: Point, to: Point, colour: string): void {
    const { context } = this.brush;
    this.inPixels(() => {
      context.strokeStyle = colour;
      context.lineWidth = 2;
      context.stroke(new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`));
    });
  }

  private arrowTo({ x, y }: Point): void {
    const { context } = this.brush;
    const { right: width, bottom: height } = this.screen;
    this.inPixels(() => {
      context.translate(clamp(x, width, 10), clamp(y, height, 10));
      context.rotate(Math.atan2(y - height / 2, x - width / 2));
      context.fillStyle = this.look.palette.selected;
      context.fill(new Path2D("M7 0L-5 6L-2 0L-5-6Z"));
    });
  }
}
