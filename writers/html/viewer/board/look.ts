// What a side is painted from.
import type { Board, Layer, Part } from "../data/board";
import type { LayerRole, Side } from "../data/facts";
import type { Settings } from "../state/settings";
import type { Palette } from "./palette";

export interface Look {
  board: Board;
  side: Side;
  settings: Settings;
  palette: Palette;
  isMarked: (part: Part) => boolean;
}

/** Those of the side in view, and those that belong to neither. */
export function layersOf({ board, side }: Look, role: LayerRole): Layer[] {
  return board.layers.filter((l) => l.role === role && (l.side === side || l.side === "none"));
}
