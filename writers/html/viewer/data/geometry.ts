// Builds the board from the facts and the stream that geometry_stream.cpp writes.
import type { Board, Figure, FigureList, Land, Layer, Pad, Part } from "./board";
import type { Facts, Glyph, LayerFacts, PartFacts } from "./facts";
import { FigureReader } from "./figures";
import { NumberReader } from "./numbers";
import { boxAround } from "./plane";

const padTraits = { firstPin: 2, tentedF: 4, tentedB: 8 };
const landForms = ["rectangle", "oval", "circle", "custom"] as const;
const holeForms = ["circle", "oval", "rectangle"] as const;

function item<T>(items: readonly T[], index: number): T {
  const found = items[index];
  if (found === undefined) throw new Error("its data is damaged");
  return found;
}

function plainLand(form: Land["form"], width: number, height: number, angle = 0): Land {
  return { form, width, height, angle, x: 0, y: 0, radius: 0, chamfered: 0, chamfer: 0, rings: [] };
}

function reachOf(land: Land): number {
  const { width, height } = land;
  let reach = (land.form === "circle" ? width : Math.sqrt(width * width + height * height)) / 2;
  for (const ring of land.rings) {
    for (const coordinate of ring) reach = Math.max(reach, Math.abs(coordinate) * Math.SQRT2);
  }
  return reach + Math.abs(land.x) + Math.abs(land.y);
}

/** Pads of one shape share these. */
type Stack = Pick<Pad, "F" | "B" | "inner" | "hole" | "reach">;

/** Most layers are never shown, so each list is read when it is first needed. */
class PackedLayer implements Layer {
  readonly name;
  readonly role;
  readonly side;
  private readonly packed: Record<FigureList, Uint8Array>;
  private readonly lists: Partial<Record<FigureList, Figure[]>> = {};

  constructor(
    facts: LayerFacts,
    input: NumberReader,
    private readonly glyphs: Map<number, Glyph>,
  ) {
    this.name = facts.name;
    this.role = facts.role;
    this.side = facts.side;
    this.packed = { drawings: input.skipped(), tracks: input.skipped(), zones: input.skipped() };
  }

  get drawings(): Figure[] {
    return this.read("drawings");
  }

  get tracks(): Figure[] {
    return this.read("tracks");
  }

  get zones(): Figure[] {
    return this.read("zones");
  }

  has(...lists: FigureList[]): boolean {
    // An empty list is the one byte that ends it.
    return lists.some((list) => this.packed[list].length > 1);
  }

  private read(list: FigureList): Figure[] {
    return (this.lists[list] ??= new FigureReader(
      new NumberReader(this.packed[list]),
      this.glyphs,
    ).list(this));
  }
}

class BoardDecoder {
  private readonly input: NumberReader;
  private readonly glyphs: Map<number, Glyph>;
  private readonly keyCounts = new Map<string, number>();
  private readonly stacks: Stack[] = [];
  private layers: Layer[] = [];

  constructor(
    private readonly facts: Facts,
    bytes: Uint8Array,
  ) {
    this.input = new NumberReader(bytes);
    this.glyphs = new Map(facts.glyphs.map((glyph) => [glyph.code, glyph]));
  }

  board(): Board {
    const { facts, input } = this;
    const bounds = boxAround([input.point(), input.point()]);
    const body = input.counted(() => input.points());
    const layers = (this.layers = facts.layers.map(
      (layer) => new PackedLayer(layer, input, this.glyphs),
    ));
    const parts = facts.parts.map((part, index) => this.part(part, index));
    for (const index of facts.bom.skipped) item(parts, index).skipped = true;
    const vias = input.terminated((head) => this.pad(head, undefined));
    return { facts, bounds, body, layers, parts, vias, pads: parts.flatMap((part) => part.pads) };
  }

  private part(facts: PartFacts, index: number): Part {
    const { input } = this;
    const { x, y } = input.point();
    const part: Part = Object.assign(facts, {
      index,
      key: this.keyOf(facts),
      cells: this.facts.bom.cells[index] ?? [],
      skipped: false,
      x,
      y,
      angle: input.angle(),
      bounds: boxAround([input.vector(), input.vector()]),
      pads: [],
      copper: [],
    });
    part.pads = input.terminated((head) => this.pad(head, part));
    const drawingOn = (layer: Layer) => new FigureReader(input, this.glyphs).list(layer);
    part.copper = input.terminated((head) => drawingOn(item(this.layers, head - 1))).flat();
    return part;
  }

  /** Saved progress depends on this spelling. A panel repeats both ids and references. */
  private keyOf({ id, reference }: PartFacts): string {
    const name = id === "" ? `ref:${reference}` : `id:${id}`;
    const earlier = this.keyCounts.get(name) ?? 0;
    this.keyCounts.set(name, earlier + 1);
    return earlier === 0 ? name : `${earlier + 1}:${name}`;
  }

  /** Without a part, it is a via. */
  private pad(head: number, part: Part | undefined): Pad {
    const { input } = this;
    const { x, y } = input.point();
    const angle = input.angle();
    const net = input.integer();
    const number = part ? item(this.facts.padNumbers, input.integer()) : "";
    // A stack is spelled out after the first use of its number.
    const { F, B, inner, hole, reach } = (this.stacks[input.integer()] ??= this.stack());
    const firstPin = (head & padTraits.firstPin) !== 0;
    const tentedF = (head & padTraits.tentedF) !== 0;
    const tentedB = (head & padTraits.tentedB) !== 0;
    return { x, y, angle, net, part, number, firstPin, tentedF, tentedB, F, B, inner, hole, reach };
  }

  private stack(): Stack {
    const { input } = this;
    const stack: Stack = {
      F: undefined,
      B: undefined,
      inner: undefined,
      hole: undefined,
      reach: 0,
    };
    for (let lands = input.integer(); lands > 0; lands--) {
      const where = input.integer();
      const land = this.land();
      if (where & 1) stack.F = land;
      if (where & 2) stack.B = land;
      if (where & 4) stack.inner = land;
      stack.reach = Math.max(stack.reach, reachOf(land));
    }
    if (input.integer()) {
      const form = item(holeForms, input.integer());
      stack.hole = plainLand(form, input.real(), input.real(), input.angle());
      stack.reach = Math.max(stack.reach, reachOf(stack.hole));
    }
    return stack;
  }

  private land(): Land {
    const { input } = this;
    const land = plainLand(item(landForms, input.integer()), input.real(), input.real());
    land.x = input.real();
    land.y = input.real();
    land.radius = input.real();
    land.chamfered = input.integer();
    land.chamfer = input.real();
    land.rings = input.counted(() => input.vectors());
    return land;
  }
}

export function decodeBoard(facts: Facts, bytes: Uint8Array): Board {
  return new BoardDecoder(facts, bytes).board();
}
