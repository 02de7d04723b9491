// The board as the viewer holds it: millimetres, Y down, radians clockwise on screen.
import type { Facts, Glyph, LayerFacts, PartFacts, Side } from "./facts";
import type { Box, Matrix, Point } from "./plane";

/** A line of no length is a dot, but a canvas would leave it out. In millimetres. */
export const dotLength = 0.001;

/** x, y, x, y and so on. */
export type Coordinates = Float32Array;

export interface Letter extends Point {
  glyph: Glyph;
  scale: number;
}

export interface TextShape {
  kind: "text";
  /** From the frame of the letters to the board. */
  frame: Matrix;
  width: number;
  height: number;
  slant: number;
  letters: Letter[];
}

export interface RoundShape extends Point {
  kind: "arc" | "circle";
  radius: number;
  start: number;
  sweep: number;
}

export type Shape =
  | { kind: "line" | "curve"; points: Coordinates }
  | { kind: "polygon"; rings: Coordinates[] }
  | RoundShape
  | TextShape;

/** A drawing, a zone, or tracks that join end to end. Its box includes the pen. */
export interface Figure extends Box {
  shape: Shape;
  layer: Layer;
  net: number;
  width: number;
  filled: boolean;
  role: "graphic" | "text" | "reference" | "value";
}

/** Lines of one width, which are quicker to paint together. Its box includes the pen. */
export interface Bundle extends Box {
  width: number;
  /** Adds them all to the path. */
  trace(path: Pick<CanvasPath, "moveTo" | "lineTo">): void;
  /** Made on first use. */
  readonly lines: Figure[];
}

/** A list of figures as it is stored, without an object for each line. */
export interface Artwork {
  bundles: Bundle[];
  others: Figure[];
}

export type FigureList = "drawings" | "tracks" | "zones";
/** Silkscreen that may reach beyond the board is stored apart from the layer's other drawings. */
export type StoredList = FigureList | "overhanging";

export interface Layer extends LayerFacts, Readonly<Record<FigureList, Figure[]>> {
  /** Whether any of these lists holds something. It is quicker than looking at them. */
  has(...lists: FigureList[]): boolean;
  artwork(list: StoredList): Artwork;
}

/** The shape of a pad's copper or of its hole, in the pad's frame. */
export interface Land extends Point {
  form: "rectangle" | "oval" | "circle" | "custom";
  width: number;
  height: number;
  /** Added to the pad's. */
  angle: number;
  radius: number;
  /** Bits for the top left, top right, bottom left and bottom right corner. */
  chamfered: number;
  chamfer: number;
  rings: Coordinates[];
}

/** All that a pad or a via looks like. */
export interface PadStyle extends Record<Side | "inner" | "hole", Land | undefined> {
  /** A via has none. */
  part: Part | undefined;
  angle: number;
  tentedF: boolean;
  tentedB: boolean;
  /** No copper is further from the pad's position than this. */
  reach: number;
}

/** A part's pad, or a via. */
export interface Pad extends PadStyle, Point {
  number: string;
  net: number;
  firstPin: boolean;
}

/** Pads that look alike, as they are painted. */
export interface PadRun extends PadStyle {
  positions: ArrayLike<number>;
}

export interface Part extends PartFacts, Point {
  index: number;
  /** Names the part in saved progress. */
  key: string;
  /** By BOM column. */
  cells: string[];
  skipped: boolean;
  angle: number;
  /** Relative to the position, before turning. */
  bounds: Box;
  padRuns: PadRun[];
  /** Made on first use, as are the board's. */
  readonly pads: Pad[];
  /** Its drawings on copper layers. */
  copper: Figure[];
}

export interface Board {
  facts: Facts;
  bounds: Box;
  /** Rings to fill by the even-odd rule. */
  body: Coordinates[];
  layers: Layer[];
  parts: Part[];
  padRuns: PadRun[];
  viaRuns: PadRun[];
  readonly pads: Pad[];
  readonly vias: Pad[];
}

export const sides: readonly Side[] = ["F", "B"];
export const sideNames = { F: "Front", B: "Back" };

export const hasNets = (board: Board): boolean => board.facts.nets.length > 1;
export const hasTracks = (board: Board): boolean =>
  board.viaRuns.length > 0 || board.layers.some((layer) => layer.has("tracks", "zones"));

export const runOf = (pad: Pad): PadRun => ({ ...pad, positions: [pad.x, pad.y] });

export function netName(board: Board, net: number): string {
  return net === 0 ? "(no net)" : (board.facts.nets[net] ?? "");
}

/** What the title block says besides the title. */
export function boardDetails({ facts }: Board): string[] {
  const { revision, variant, company, date } = facts.metadata;
  return [revision && `Rev ${revision}`, variant, company, date].filter(Boolean);
}

/** As the table spells it, where it has that column. */
export function valueOf({ facts }: Board, part: Part): string {
  return part.cells[facts.bom.columns.indexOf("Value")] ?? part.value;
}

/** "R1", or "R1 and 2 more". */
export function shortName(parts: Part[]): string {
  return `${parts[0]?.reference ?? ""}${parts.length > 1 ? ` and ${parts.length - 1} more` : ""}`;
}

export function partsAt(board: Board, indices: number[]): Part[] {
  return indices.flatMap((index) => board.parts[index] ?? []);
}

/** A length in the unit that the board was converted to, without the unit's name. */
export function lengthText(board: Board, millimetres: number): string {
  const { size, digits } = {
    mm: { size: 1, digits: 3 },
    mil: { size: 0.0254, digits: 1 },
    inch: { size: 25.4, digits: 4 },
  }[board.facts.unit];
  return String(Number((millimetres / size).toFixed(digits)));
}

/** The parts of these rows of the BOM that are not listed apart. */
export function mainParts(board: Board, rows: number[][]): Part[] {
  return partsAt(board, rows.flat()).filter((part) => !part.apart);
}

/** The items by their key, in the order in which each key first comes. */
export function groupedBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
