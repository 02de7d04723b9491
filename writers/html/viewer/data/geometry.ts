// Builds the board from the facts and the stream that geometry_stream.cpp writes.
import type { Artwork, Board, Figure, FigureList, Layer, Pad, Part, StoredList } from "./board";
import type { Facts, Glyph, LayerFacts, PartFacts } from "./facts";
import { FigureReader } from "./figures";
import { item, NumberReader } from "./numbers";
import { PadReader, type PackedRun } from "./pads";
import { boxAround } from "./plane";

const storedLists: StoredList[] = ["drawings", "overhanging", "tracks", "zones"];
const storedAs = (list: FigureList): StoredList[] =>
  list === "drawings" ? [list, "overhanging"] : [list];

/** Most layers are never shown, so each list is read when it is first needed. */
class PackedLayer implements Layer {
  readonly name;
  readonly role;
  readonly side;
  private readonly packed = new Map<StoredList, Uint8Array>();
  private readonly artworks: Partial<Record<StoredList, Artwork>> = {};
  private readonly lists: Partial<Record<FigureList, Figure[]>> = {};

  constructor(
    facts: LayerFacts,
    private readonly glyphs: Map<number, Glyph>,
  ) {
    this.name = facts.name;
    this.role = facts.role;
    this.side = facts.side;
  }

  take(input: NumberReader): void {
    for (const list of storedLists) this.packed.set(list, input.skipped());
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
    return lists.flatMap(storedAs).some((list) => (this.packed.get(list)?.length ?? 0) > 1);
  }

  artwork(list: StoredList): Artwork {
    const input = new NumberReader(this.packed.get(list) ?? new Uint8Array());
    return (this.artworks[list] ??= new FigureReader(input, this.glyphs).artwork(this));
  }

  private read(list: FigureList): Figure[] {
    return (this.lists[list] ??= storedAs(list).flatMap((stored) => {
      const { bundles, others } = this.artwork(stored);
      return bundles.flatMap(({ lines }) => lines).concat(others);
    }));
  }
}

class PackedPart implements Part {
  readonly reference;
  readonly value;
  readonly footprint;
  readonly id;
  readonly side;
  readonly mounting;
  readonly fitted;
  readonly apart;
  readonly height;
  readonly fields;
  readonly functions;
  readonly x;
  readonly y;
  readonly angle;
  readonly bounds;
  readonly padRuns: PackedRun[];
  skipped = false;
  copper: Figure[] = [];
  private padList: Pad[] | undefined;

  constructor(
    facts: PartFacts,
    readonly index: number,
    readonly key: string,
    readonly cells: string[],
    input: NumberReader,
    private readonly padReader: PadReader,
  ) {
    this.reference = facts.reference;
    this.value = facts.value;
    this.footprint = facts.footprint;
    this.id = facts.id;
    this.side = facts.side;
    this.mounting = facts.mounting;
    this.fitted = facts.fitted;
    this.apart = facts.apart;
    this.height = facts.height;
    this.fields = facts.fields;
    this.functions = facts.functions;
    ({ x: this.x, y: this.y } = input.point());
    this.angle = input.angle();
    this.bounds = {
      left: input.real(),
      top: input.real(),
      right: input.real(),
      bottom: input.real(),
    };
    this.padRuns = padReader.runs(this);
  }

  get pads(): Pad[] {
    return (this.padList ??= this.padReader.padsOf(this.padRuns));
  }
}

class BoardDecoder {
  private readonly input: NumberReader;
  private readonly glyphs: Map<number, Glyph>;
  private readonly keyCounts = new Map<string, number>();
  private readonly padReader: PadReader;
  private layers: PackedLayer[] = [];

  constructor(
    private readonly facts: Facts,
    bytes: Uint8Array,
    private readonly keyStart: string,
  ) {
    this.input = new NumberReader(bytes);
    this.padReader = new PadReader(this.input, facts.padNumbers);
    this.glyphs = new Map(facts.glyphs.map((glyph) => [glyph.code, glyph]));
  }

  board(): Board {
    const { facts, input, padReader } = this;
    const bounds = boxAround([input.point(), input.point()]);
    const body = input.counted(() => input.points());
    const layers = (this.layers = facts.layers.map((layer) => new PackedLayer(layer, this.glyphs)));
    const parts = facts.parts.map((part, index) => this.part(part, index));
    for (const index of facts.bom.skipped) item(parts, index).skipped = true;
    const viaRuns = padReader.runs();
    for (const layer of layers) layer.take(input);
    let pads: Pad[] | undefined;
    let vias: Pad[] | undefined;
    return {
      facts,
      bounds,
      body,
      layers,
      parts,
      viaRuns,
      padRuns: parts.flatMap((part) => part.padRuns),
      get pads() {
        return (pads ??= parts.flatMap((part) => part.pads));
      },
      get vias() {
        return (vias ??= padReader.padsOf(viaRuns));
      },
    };
  }

  private part(facts: PartFacts, index: number): Part {
    const { input } = this;
    const cells = this.facts.bom.cells[index] ?? [];
    const key = this.keyStart + this.keyOf(facts);
    const part = new PackedPart(facts, index, key, cells, input, this.padReader);
    const drawingOn = (layer: Layer) => new FigureReader(input, this.glyphs).artwork(layer).others;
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
}

export function decodeBoard(facts: Facts, bytes: Uint8Array, keyStart: string): Board {
  return new BoardDecoder(facts, bytes, keyStart).board();
}
