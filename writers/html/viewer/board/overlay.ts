// The copper of two revisions over each other: what both have is dull, and the rest is bright.
import type { Board } from "../data/board";
import { Brush, type Painting } from "./brush";
import { layersOf, type Look } from "./look";
import { paintBody } from "./scene";
import { blankContext } from "./sheet";

const ink = "#000";
/** Pours are paler, so that the tracks and pads within them can be told. */
const zoneOpacity = 0.5;
/** Of 255. Equal lines that are painted in other batches differ by less than this at their edges. */
const noise = 56;
const pixelsPerPause = 1 << 17;

function* paintSolid(brush: Brush, look: Look): Painting {
  const { board, side, settings } = look;
  const copper = layersOf(look, "copper");
  for (const layer of settings.renderZones ? copper : []) {
    yield* brush.faded(zoneOpacity, brush.zones(layer.zones, ink, ink));
  }
  for (const layer of [...copper, ...layersOf(look, "outline")]) {
    if (settings.renderTracks) yield* brush.layer(layer, "tracks", ink);
    yield* brush.layer(layer, "drawings", ink);
  }
  const runs = [...(settings.renderTracks ? board.viaRuns : []), ...board.padRuns];
  yield* brush.pads(runs, (pad) => pad[side], ink);
  yield* brush.blended(
    "destination-out",
    brush.pads(runs, (pad) => pad.hole, ink),
  );
}

function* pixelsOf(like: Brush, look: Look): Generator<undefined, ImageData> {
  const { width, height } = like.context.canvas;
  const brush = new Brush(blankContext({ width, height }), like.matrix, like.density);
  yield* paintSolid(brush, look);
  return brush.context.getImageData(0, 0, width, height);
}

function channelsOf(colour: string): Uint8ClampedArray {
  const context = blankContext({ width: 1, height: 1 });
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}

export function* paintOverlay(brush: Brush, look: Look, earlier: Board): Painting {
  const { palette } = look;
  const before = (yield* pixelsOf(brush, { ...look, board: earlier })).data;
  const image = yield* pixelsOf(brush, look);
  const { data } = image;
  const added = channelsOf(palette.added);
  const removed = channelsOf(palette.removed);
  const unchanged = channelsOf(palette.unchanged);
  for (let at = 0; at < data.length; at += 4) {
    if (at % (4 * pixelsPerPause) === 0) yield;
    const [was, is] = [before[at + 3] ?? 0, data[at + 3] ?? 0];
    if (was + is === 0) continue;
    const colour = is - was > noise ? added : was - is > noise ? removed : unchanged;
    for (let channel = 0; channel < 3; channel++) data[at + channel] = colour[channel] ?? 0;
    data[at + 3] = Math.max(was, is);
  }
  brush.context.putImageData(image, 0, 0);
  brush.context.globalCompositeOperation = "destination-over";
  paintBody(brush, look.board, palette.overlayBody);
  brush.context.globalCompositeOperation = "source-over";
}
