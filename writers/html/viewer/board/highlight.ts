// The selection, painted over the scene.
import { runOf, type Figure, type Pad, type PadStyle, type Part } from "../data/board";
import { boxAround, centreOf, holds, outlineOf } from "../data/plane";
import type { Lit } from "../state/selection";
import type { Brush, Painting } from "./brush";
import { paintFormer } from "./change_marks";
import { Labeller, mostLabels } from "./labels";
import type { Look } from "./look";
import { paintCross, paintKeyPads, paintTick, strokeCased } from "./marks";

/** In CSS pixels. A part that looks smaller gets a ring. */
const findableSize = 14;
const mostRings = 60;
const mostTerminals = 200;

function* paintNets(brush: Brush, look: Look, nets: Set<number>): Painting {
  const { board, side, settings, palette } = look;
  const lit = <Item extends Figure | Pad>(items: Item[]) => items.filter((i) => nets.has(i.net));
  const copper = board.layers.filter((layer) => layer.role === "copper");
  if (side === "F") copper.reverse();
  const colours = copper.map((layer) => {
    const behind = palette.layers.get(layer) ?? palette.farCopper;
    return { layer, near: layer.side === side, behind };
  });
  for (const { layer, near, behind } of settings.renderZones ? colours : []) {
    const colour = near ? palette.selectedZone : behind;
    yield* brush.faded(near ? 0.4 : 0.15, brush.zones(lit(layer.zones), colour, colour));
  }
  for (const { layer, near, behind } of colours) {
    const figures = lit([...layer.drawings, ...(settings.renderTracks ? layer.tracks : [])]);
    // A thin track is widened until it can be followed.
    const widened = (by: number) =>
      figures.map((f) => (f.filled ? f : { ...f, width: Math.max(f.width, 2 * brush.dot) + by }));
    if (near) yield* brush.figures(widened(2 * brush.dot), palette.casing);
    yield* brush.figures(widened(0), near ? palette.selectedTrack : behind);
  }
  const pads = lit([...board.pads, ...(settings.renderTracks ? board.vias : [])]);
  const farLand = (pad: PadStyle) => (pad[side] ? undefined : (pad.F ?? pad.B ?? pad.inner));
  yield* brush.pads(pads.map(runOf), farLand, palette.farCopper);
  yield* paintLitPads(brush, look, pads, () => palette.selected);
  for (const pad of pads.length <= mostRings ? pads : []) {
    if (!pad.part || !pad[side] || 2 * pad.reach > (findableSize * brush.dot) / 2) continue;
    brush.context.beginPath();
    brush.context.arc(pad.x, pad.y, 5 * brush.dot, 0, 2 * Math.PI);
    strokeCased(brush, palette, palette.selected, 1.75);
  }
}

function* paintLitPads(brush: Brush, look: Look, pads: Pad[], colourOf: (pad: PadStyle) => string) {
  const { side, palette } = look;
  const runs = pads.map(runOf);
  yield* brush.pads(runs, (pad) => pad[side], colourOf);
  for (const pad of pads) {
    const land = pad[side];
    if (!land || !holds(brush.view, pad, pad.reach)) continue;
    if (land.form !== "custom" && Math.min(land.width, land.height) < 5 * brush.dot) continue;
    brush.traceLand(pad, land);
    brush.stroke(palette.label, brush.dot);
  }
  yield* brush.pads(runs, (pad) => (pad[side] ? pad.hole : undefined), palette.hole);
}

function paintFrame(brush: Brush, look: Look, part: Part, colour: string, strong: boolean): void {
  const { context, dot } = brush;
  const corners = outlineOf(part);
  const box = boxAround(corners);
  const size = Math.hypot(box.right - box.left, box.bottom - box.top) / dot;
  brush.trace(corners);
  context.globalAlpha = strong ? 0.28 : 0.1;
  brush.fill(colour);
  context.globalAlpha = 1;
  if (size < findableSize) {
    const { x, y } = centreOf(box);
    context.beginPath();
    context.arc(x, y, (size / 2 + 3.5) * dot, 0, 2 * Math.PI);
  }
  if (strong) strokeCased(brush, look.palette, colour, 1.75);
  else brush.stroke(colour, 1.25 * dot);
}

/** With `onlyFocus`, the other parts are only outlined. */
export function* paintHighlight(brush: Brush, look: Look, lit: Lit, onlyFocus: boolean): Painting {
  const { board, side, palette, isMarked } = look;
  const { focus, former } = lit;
  if (former) yield* paintFormer(brush, look, former, focus);
  if (lit.nets.length > 0) yield* paintNets(brush, look, new Set(lit.nets));

  const colourOf = (part?: Part) => (part && isMarked(part) ? palette.both : palette.selected);
  const strong = onlyFocus && focus ? [focus] : lit.parts;
  const near = lit.parts.filter((part) => part.side === side);
  for (const part of near) {
    paintFrame(brush, look, part, colourOf(part), !onlyFocus || part === focus);
  }
  const copper = strong.flatMap((part) => part.copper).filter(({ layer }) => layer.side === side);
  yield* brush.figures(copper, palette.selected);
  const pads = strong.flatMap((part) => part.pads);
  yield* paintLitPads(brush, look, pads, (pad) => colourOf(pad.part));
  for (const part of strong) paintKeyPads(brush, board, part, side, palette);
  for (const part of near) {
    if (!part.fitted) paintCross(brush, part, palette);
    else if (isMarked(part)) paintTick(brush, part, palette);
  }
  for (const pad of lit.pads ?? []) {
    if (!pad[side]) continue;
    brush.context.beginPath();
    brush.context.arc(pad.x, pad.y, pad.reach + 6 * brush.dot, 0, 2 * Math.PI);
    strokeCased(brush, palette, palette.label, 2);
  }

  const labeller = new Labeller(brush, look);
  const oriented = strong.filter((part) => holds(brush.view, part) || part === focus);
  for (const part of oriented.length > mostTerminals ? [] : oriented) {
    labeller.terminals(part, part === focus || strong.length === 1);
  }
  const named = onlyFocus || near.length > mostLabels ? [] : near;
  const chief = [focus, former].find((part) => part?.side === side);
  labeller.references(chief ? [chief, ...named] : named, chief);
}
