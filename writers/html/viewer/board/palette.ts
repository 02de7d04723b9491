// The board's colours, which are CSS variables so that themes and user style sheets can set them.
import type { Board, Layer } from "../data/board";

const variables = {
  backdrop: "--backdrop-color",
  body: "--pcb-color",
  edge: "--pcb-edge-color",
  zone: "--zone-color",
  track: "--track-color",
  via: "--via-color",
  farCopper: "--far-copper-color",
  pad: "--pad-color",
  bareCopper: "--bare-copper-color",
  laminate: "--laminate-color",
  hole: "--pad-hole-color",
  unfitted: "--unfitted-color",
  cross: "--unfitted-cross-color",
  silkLine: "--silkscreen-edge-color",
  silkArea: "--silkscreen-polygon-color",
  silkText: "--silkscreen-text-color",
  silkOffBoard: "--silkscreen-off-board-color",
  fabLine: "--fabrication-edge-color",
  fabArea: "--fabrication-polygon-color",
  fabText: "--fabrication-text-color",
  courtyard: "--courtyard-color",
  pin1: "--pin1-outline-color",
  polarity: "--polarity-color",
  selected: "--pad-color-highlight",
  marked: "--pad-color-highlight-marked",
  both: "--pad-color-highlight-both",
  selectedTrack: "--track-color-highlight",
  selectedZone: "--zone-color-highlight",
  added: "--added-color",
  removed: "--removed-color",
  changed: "--changed-color",
  unchanged: "--unchanged-color",
  overlayBody: "--overlay-pcb-color",
  label: "--label-color",
  casing: "--label-background-color",
} as const;

export type Palette = Record<keyof typeof variables, string> & { layers: Map<Layer, string> };

const layerColours = 6;

/** Inner copper and user layers: those that have a switch and a colour of their own. */
export function extraLayers(board: Board): Layer[] {
  return board.layers.filter(
    (layer) =>
      layer.has("drawings", "tracks", "zones") &&
      (layer.role === "copper"
        ? layer.side === "inner"
        : ["mask", "paste", "other"].includes(layer.role)),
  );
}

export function paletteOf(element: Element, board: Board): Palette {
  const style = getComputedStyle(element);
  const read = (variable: string) => style.getPropertyValue(variable).trim();
  const colours = Object.entries(variables).map(([name, variable]) => [name, read(variable)]);
  const extras = extraLayers(board).sort(
    (a, b) => Number(b.role === "copper") - Number(a.role === "copper"),
  );
  return {
    ...(Object.fromEntries(colours) as Record<keyof typeof variables, string>),
    layers: new Map(
      extras.map((layer, i) => [layer, read(`--layer-color-${(i % layerColours) + 1}`)]),
    ),
  };
}
