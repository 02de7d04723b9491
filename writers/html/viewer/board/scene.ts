// One side of the board, as it looks with nothing selected.
import {
  netName,
  type Board,
  type Figure,
  type FigureList,
  type Layer,
  type PadStyle,
  type StoredList,
} from "../data/board";
import type { LayerRole, Side } from "../data/facts";
import { netColour, type Settings } from "../state/settings";
import type { Brush, Painting } from "./brush";
import { layersOf, type Look } from "./look";
import { paintCross, paintKeyPads, paintTick } from "./marks";
import { paintOpenings } from "./openings";
import { thinned, traceChain } from "./shapes";

const opacityBehind = { zones: 0.28, tracks: 0.85 };

/** The copper of the other layers that is switched on, furthest first. */
export function copperBehind(board: Board, side: Side, settings: Settings): Layer[] {
  const shown = board.layers.filter(
    (layer) =>
      layer.role === "copper" &&
      layer.side !== side &&
      (layer.side === "inner"
        ? settings.shownLayers.includes(layer.name)
        : settings.renderFarCopper),
  );
  return side === "F" ? shown.reverse() : shown;
}

function* paintCopper(brush: Brush, look: Look): Painting {
  const { board, settings, palette } = look;
  const recoloured = Object.keys(settings.netColors).length > 0;
  const byNet = (colour: string) =>
    recoloured ? ({ net }: Figure) => netColour(settings, netName(board, net)) ?? colour : colour;
  const own = layersOf(look, "copper");
  for (const layer of settings.renderZones ? own : []) {
    yield* brush.zones(layer.zones, byNet(palette.zone), palette.track);
  }
  for (const layer of copperBehind(board, look.side, settings)) {
    const colour = palette.layers.get(layer) ?? palette.farCopper;
    const zones = settings.renderZones ? layer.zones : [];
    yield* brush.faded(opacityBehind.zones, brush.zones(zones, byNet(colour), colour));
    const faded = (list: FigureList) =>
      brush.faded(opacityBehind.tracks, brush.layer(layer, list, byNet(colour)));
    yield* faded("drawings");
    if (settings.renderTracks) yield* faded("tracks");
  }
  for (const layer of own) {
    yield* brush.layer(layer, "drawings", palette.track);
    if (settings.renderTracks) yield* brush.layer(layer, "tracks", byNet(palette.track));
  }
}

/** Tented vias lie under the silkscreen, and the others over it. */
function* paintVias(brush: Brush, look: Look, tented: boolean): Painting {
  const { board, side, settings, palette } = look;
  if (!settings.renderTracks) return;
  const showsBuried = copperBehind(board, side, settings).length > 0;
  const vias = board.viaRuns.filter(
    (via) => (showsBuried || via[side]) && (side === "F" ? via.tentedF : via.tentedB) === tented,
  );
  yield* brush.pads(vias, (via) => via.inner, tented ? palette.track : palette.via);
  yield* brush.pads(vias, (via) => via.hole, palette.hole);
}

function* paintPads(brush: Brush, look: Look): Painting {
  const { board, side, settings, palette, isMarked } = look;
  const landOf = (pad: PadStyle) => pad[side];
  if (settings.renderPads) {
    yield* brush.pads(board.padRuns, landOf, ({ part }) => {
      if (!part?.fitted) return palette.unfitted;
      return isMarked(part) ? palette.marked : palette.pad;
    });
  }
  for (const pad of settings.renderDnpOutline ? board.pads : []) {
    const land = landOf(pad);
    if (!land || !pad.part?.skipped) continue;
    brush.traceLand(pad, land);
    brush.stroke(palette.label, 1.5 * brush.dot);
  }
  yield* brush.pads(board.padRuns, (pad) => pad.hole, palette.hole);
}

/** Those left out are as the first. */
type Inks = [line: string, area?: string, text?: string];

function* paintPrint(
  brush: Brush,
  look: Look,
  role: LayerRole,
  list: StoredList,
  inks: Inks,
): Painting {
  const { renderReferences, renderValues } = look.settings;
  const [line, area = line, text = line] = inks;
  const colourOf = (figure: Figure) => {
    if (figure.role === "graphic") return figure.filled ? area : line;
    const shown =
      figure.role === "reference" ? renderReferences : figure.role !== "value" || renderValues;
    return shown ? text : undefined;
  };
  for (const layer of layersOf(look, role)) {
    const { bundles, others } = layer.artwork(list);
    yield* brush.bundles(bundles, line);
    yield* brush.figures(others, colourOf);
  }
}

/** White ink would vanish where it overhangs the board on a light page, so there it is grey. */
function* paintSilkscreen(brush: Brush, look: Look): Painting {
  const { silkLine, silkArea, silkText, silkOffBoard } = look.palette;
  const inks: Inks = [silkLine, silkArea, silkText];
  const print = (list: StoredList, own: Inks) => paintPrint(brush, look, "silkscreen", list, own);
  yield* print("drawings", inks);
  yield* brush.blended("source-atop", print("overhanging", inks));
  yield* brush.blended("destination-over", print("overhanging", [silkOffBoard]));
}

function* paintArtwork(brush: Brush, look: Look): Painting {
  const { side, settings, palette } = look;
  if (settings.renderFabrication) {
    const colours: Inks = [palette.fabLine, palette.fabArea, palette.fabText];
    yield* paintPrint(brush, look, "fabrication", "drawings", colours);
  }
  if (settings.renderCourtyards) {
    yield* paintPrint(brush, look, "courtyard", "drawings", [palette.courtyard]);
  }
  for (const [layer, colour] of palette.layers) {
    const onThisSide = layer.side !== (side === "F" ? "B" : "F");
    if (layer.role !== "copper" && onThisSide && settings.shownLayers.includes(layer.name)) {
      yield* brush.faded(opacityBehind.tracks, brush.layer(layer, "drawings", colour));
    }
  }
}

export function paintBody(brush: Brush, board: Board, colour: string): void {
  const sight = { box: brush.view, grain: brush.pixel };
  brush.context.beginPath();
  for (const ring of board.body) traceChain(brush.context, thinned(ring, sight));
  brush.fill(colour, "evenodd");
}

export function* paintScene(brush: Brush, look: Look): Painting {
  const { board, side, settings, palette } = look;
  paintBody(brush, board, palette.body);
  yield* paintCopper(brush, look);
  yield* paintVias(brush, look, true);
  // No ink is printed where the mask is open.
  if (settings.renderSilkscreen) yield* paintSilkscreen(brush, look);
  if (settings.renderMaskOpenings) yield* paintOpenings(brush, look);
  yield* paintVias(brush, look, false);
  yield* paintPads(brush, look);
  for (const layer of board.layers.filter(({ role }) => role === "outline")) {
    yield* brush.layer(layer, "drawings", palette.edge);
  }
  yield* paintArtwork(brush, look);

  for (const part of board.parts) {
    if (settings.highlightpin1 === "all") paintKeyPads(brush, board, part, side, palette);
    if (part.side !== side) continue;
    if (!part.fitted) paintCross(brush, part, palette);
    else if (look.isMarked(part)) paintTick(brush, part, palette);
  }
}
