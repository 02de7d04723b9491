// Builds the board from the facts and the stream that geometry_stream.cpp writes.
import type { Board, Coordinates, Figure, Land, Layer, Pad, Part, Shape, TextShape } from "./board";
import type { Facts, Glyph, PartFacts } from "./facts";
import { NumberReader } from "./numbers";
import { boxAround, compose, emptyBox, extend, frameOf, mappedCorners, scaling } from "./plane";

const kinds = { line: 1, arc: 2, circle: 3, curve: 4, polygon: 5, text: 6, pour: 7 };
const traits = { kind: 7, filled: 8, lettering: 16, reference: 32, value: 64 };
const landForms = ["rectangle", "oval", "circle", "custom"] as const;
const holeForms = ["circle", "oval", "rectangle"] as const;

function item<T>(items: readonly T[], index: number): T {
  const found = items[index];
  if (found === undefined) throw new Error("its data is damaged");
  return found;
}

function roleOf(head: number): Figure["role"] {
  if (head & traits.reference) return "reference";
  if (head & traits.value) return "value";
  return head & traits.lettering ? "text" : "graphic";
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

/** Pours hold most of a board's points, and those of inner layers are seldom looked at. */
class Pour {
  readonly kind = "polygon";
  private decoded: Coordinates[] | undefined;

  constructor(private readonly bytes: Uint8Array) {}

  get rings(): Coordinates[] {
    const input = new NumberReader(this.bytes);
    return (this.decoded ??= input.counted(() => input.points()));
  }
}

class BoardDecoder {
  private readonly input: NumberReader;
  private readonly layers: Layer[];
  private readonly glyphs: Map<number, Glyph>;
  private readonly keyCounts = new Map<string, number>();

  constructor(
    private readonly facts: Facts,
    bytes: Uint8Array,
  ) {
    this.input = new NumberReader(bytes);
    this.layers = facts.layers.map((layer) => ({ ...layer, drawings: [], tracks: [], zones: [] }));
    this.glyphs = new Map(facts.glyphs.map((glyph) => [glyph.code, glyph]));
  }

  board(): Board {
    const { facts, input, layers } = this;
    const bounds = boxAround([input.point(), input.point()]);
    const body = input.counted(() => input.points());
    const parts = facts.parts.map((part, index) => this.part(part, index));
    for (const index of facts.bom.skipped) item(parts, index).skipped = true;
    this.figures("drawings");
    this.figures("tracks");
    this.figures("zones");
    const vias = input.terminated((head) => this.via(head));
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
      drawings: [],
    });
    part.pads = input.terminated((head) => this.pad(head, part));
    part.drawings = this.figures("drawings");
    return part;
  }

  /** Saved progress depends on this spelling. A panel repeats both ids and references. */
  private keyOf({ id, reference }: PartFacts): string {
    const name = id === "" ? `ref:${reference}` : `id:${id}`;
    const earlier = this.keyCounts.get(name) ?? 0;
    this.keyCounts.set(name, earlier + 1);
    return earlier === 0 ? name : `${earlier + 1}:${name}`;
  }

  private barePad(part?: Part): Pad {
    const { x, y } = this.input.point();
    return {
      x,
      y,
      angle: this.input.angle(),
      net: this.input.integer(),
      part,
      number: "",
      firstPin: false,
      tentedF: false,
      tentedB: false,
      reach: 0,
      F: undefined,
      B: undefined,
      inner: undefined,
      hole: undefined,
    };
  }

  private pad(head: number, part: Part): Pad {
    const { input } = this;
    const pad = this.barePad(part);
    pad.number = item(this.facts.padNumbers, input.integer());
    pad.firstPin = (head & 2) !== 0;
    for (let lands = input.integer(); lands > 0; lands--) {
      const where = input.integer();
      const land = this.land();
      if (where & 1) pad.F = land;
      if (where & 2) pad.B = land;
      if (where & 4) pad.inner = land;
      pad.reach = Math.max(pad.reach, reachOf(land));
    }
    if (head & 4) {
      const form = item(holeForms, input.integer());
      pad.hole = plainLand(form, input.real(), input.real(), input.angle());
      pad.reach = Math.max(pad.reach, reachOf(pad.hole));
    }
    return pad;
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

  private via(head: number): Pad {
    const { input } = this;
    const via = this.barePad();
    const diameter = input.real();
    const drill = input.real();
    via.tentedF = (head & 2) !== 0;
    via.tentedB = (head & 4) !== 0;
    via.inner = plainLand(head & 8 ? "rectangle" : "circle", diameter, diameter);
    via.hole = plainLand("circle", drill, drill);
    via.reach = reachOf(via.inner);
    if (this.layers[input.integer()]?.side === "F") via.F = via.inner;
    if (this.layers[input.integer()]?.side === "B") via.B = via.inner;
    return via;
  }

  /** Also adds each to that list of its layer. */
  private figures(list: "drawings" | "tracks" | "zones"): Figure[] {
    const { input } = this;
    return input.terminated((head) => {
      const layer = item(this.layers, input.integer());
      const net = input.integer();
      const width = input.real();
      input.extent = emptyBox();
      const shape = this.shape(head & traits.kind);
      const closed = shape.kind === "polygon" || shape.kind === "circle";
      const figure: Figure = {
        left: input.extent.left - width / 2,
        top: input.extent.top - width / 2,
        right: input.extent.right + width / 2,
        bottom: input.extent.bottom + width / 2,
        shape,
        layer,
        net,
        width,
        filled: closed && (head & traits.filled) !== 0,
        role: roleOf(head),
      };
      layer[list].push(figure);
      return figure;
    });
  }

  private shape(kind: number): Shape {
    const { input } = this;
    switch (kind) {
      case kinds.line:
        return { kind: "line", points: input.points() };
      case kinds.curve:
        return { kind: "curve", points: input.points() };
      case kinds.polygon:
        return { kind: "polygon", rings: input.counted(() => input.points()) };
      case kinds.text:
        return this.text();
      case kinds.pour:
        input.points(); // Its corners, for the extent.
        return new Pour(input.skipped());
      default:
        return this.round(kind === kinds.arc);
    }
  }

  private round(isArc: boolean): Shape {
    const { input } = this;
    const { x, y } = input.point();
    const radius = Math.abs(input.real());
    const start = isArc ? input.angle() / 1000 : 0;
    const sweep = isArc ? input.angle() / 1000 : 2 * Math.PI;
    const reach = (angle: number) =>
      extend(input.extent, x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    const from = Math.min(start, start + sweep);
    const to = Math.max(start, start + sweep);
    const quarter = Math.PI / 2;
    reach(from);
    reach(to);
    for (let turn = Math.ceil(from / quarter); turn * quarter < to; turn++) reach(turn * quarter);
    return { kind: isArc ? "arc" : "circle", x, y, radius, start, sweep };
  }

  private text(): TextShape {
    const { input } = this;
    const { x, y } = input.point();
    const place = frameOf({ x, y, angle: input.angle() });
    const { x: width, y: height } = input.vector();
    const frame = compose(place, scaling(input.integer() ? -1 : 1, 1));
    const slant = input.real();
    const box = emptyBox();
    const letters = input.counted(() => {
      const code = input.integer();
      const glyph = this.glyphs.get(code) ?? { code, advance: 1000 };
      const letter = { glyph, x: input.real(), y: input.real(), scale: input.real() };
      // With room for accents and descenders.
      extend(box, letter.x, letter.y - 1.4 * height);
      extend(box, letter.x + (width * glyph.advance) / 1000, letter.y + 0.4 * height);
      return letter;
    });
    if (letters.length > 0) input.extent = boxAround(mappedCorners(frame, box));
    return { kind: "text", frame, width, height, slant, letters };
  }
}

export function decodeBoard(facts: Facts, bytes: Uint8Array): Board {
  return new BoardDecoder(facts, bytes).board();
}
