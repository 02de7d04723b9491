// Changed parts on the board: a frame where each is, and a dashed one where it was.
import type { Part } from "../data/board";
import { formerPlace, toneOf, type Change } from "../data/changes";
import { boxAround, centreOf, distance, outlineOf, type Point } from "../data/plane";
import type { Brush, Painting } from "./brush";
import { Labeller, mostLabels } from "./labels";
import type { Look } from "./look";
import { paintCross, strokeCased } from "./marks";
import { paintBody } from "./scene";

/** In CSS pixels. */
const arrowHead = 7;
const changesPerPause = 64;
/** It sets the frames off from a busy board. */
const veil = "#0007";

const middleOf = (part: Part) => centreOf(boxAround(outlineOf(part)));

function paintArrow(brush: Brush, look: Look, from: Point, to: Point): void {
  const size = arrowHead * brush.dot;
  if (distance(from, to) < 1.5 * size) return;
  const back = Math.atan2(from.y - to.y, from.x - to.x);
  const barb = (turn: number) => ({
    x: to.x + size * Math.cos(back + turn),
    y: to.y + size * Math.sin(back + turn),
  });
  brush.trace([from, to, barb(0.5), to, barb(-0.5)], false);
  strokeCased(brush, look.palette, look.palette.label, 1.25);
}

function paintBox(brush: Brush, look: Look, part: Part, colour: string, isFormer: boolean): void {
  const { context, dot } = brush;
  brush.trace(outlineOf(part));
  context.globalAlpha = 0.22;
  brush.fill(colour);
  context.globalAlpha = 1;
  context.setLineDash(isFormer ? [4 * dot, 4 * dot] : []);
  strokeCased(brush, look.palette, colour, 1.5);
  context.setLineDash([]);
}

/** With its pads as they lay, and an arrow to the part that it has become. */
export function* paintFormer(brush: Brush, look: Look, former: Part, now?: Part): Painting {
  const { side, palette } = look;
  if (former.side !== side) return;
  paintBox(brush, look, former, palette.removed, true);
  yield* brush.faded(
    0.8,
    brush.pads(former.padRuns, (pad) => pad[side], palette.removed),
  );
  if (now?.side === side) paintArrow(brush, look, middleOf(former), middleOf(now));
}

export function* paintChanges(brush: Brush, look: Look, changes: Change[]): Painting {
  const { side, palette } = look;
  paintBody(brush, look.board, veil);
  for (const [i, change] of changes.entries()) {
    if (i % changesPerPause === 0) yield;
    const { now } = change;
    const former = formerPlace(change);
    if (former?.side === side) paintBox(brush, look, former, palette.removed, true);
    if (former?.side === side && !now) paintCross(brush, former, palette);
    if (now?.side !== side) continue;
    paintBox(brush, look, now, palette[toneOf(change)], false);
    if (former?.side === side) paintArrow(brush, look, middleOf(former), middleOf(now));
  }
  const near = changes
    .flatMap(({ now, before }) => now ?? before ?? [])
    .filter((p) => p.side === side);
  if (near.length <= mostLabels) new Labeller(brush, look).references(near, undefined);
}
