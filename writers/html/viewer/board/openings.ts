// Openings in the solder mask, through which bare copper and bare laminate show.
import { apply, boxAround, compose, cornersOf, overlap } from "../data/plane";
import { Brush, type Painting } from "./brush";
import { layersOf, type Look } from "./look";
import { blankContext } from "./sheet";

/** They are painted on a canvas of their own, no larger than they are, which confines the copper. */
export function* paintOpenings(brush: Brush, look: Look): Painting {
  const { side, settings, palette } = look;
  const masks = layersOf(look, "mask").filter((layer) => layer.side === side);
  const seen = masks
    .map((layer) => layer.artwork("drawings"))
    .flatMap(({ bundles, others }) => [...bundles, ...others])
    .filter((opening) => overlap(opening, brush.view));
  if (seen.length === 0) return;

  const { canvas } = brush.context;
  const box = boxAround(seen.flatMap(cornersOf).map((corner) => apply(brush.matrix, corner)));
  const left = Math.max(Math.floor(box.left) - 1, 0);
  const top = Math.max(Math.floor(box.top) - 1, 0);
  const width = Math.min(Math.ceil(box.right) + 1, canvas.width) - left;
  const height = Math.min(Math.ceil(box.bottom) + 1, canvas.height) - top;
  const matrix = compose([1, 0, 0, 1, -left, -top], brush.matrix);
  const patch = new Brush(blankContext({ width, height }), matrix, brush.density);
  for (const layer of masks) yield* patch.layer(layer, "drawings", palette.laminate);

  patch.context.globalCompositeOperation = "source-atop";
  for (const layer of layersOf(look, "copper")) {
    const zones = settings.renderZones ? layer.zones.filter((zone) => zone.filled) : [];
    yield* patch.zones(zones, palette.bareCopper, palette.bareCopper);
    yield* patch.layer(layer, "drawings", palette.bareCopper);
    if (settings.renderTracks) yield* patch.layer(layer, "tracks", palette.bareCopper);
  }
  const vias = settings.renderTracks ? look.board.viaRuns : [];
  yield* patch.pads(vias, (via) => via[side], palette.bareCopper);

  const { context } = brush;
  context.save();
  context.resetTransform();
  context.globalCompositeOperation = "source-atop";
  context.drawImage(patch.context.canvas, left, top);
  context.restore();
}
