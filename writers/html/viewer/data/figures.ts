// Reads the drawings, tracks and zones of the geometry stream.
import type { Artwork, Bundle, Coordinates, Figure, Layer, Shape, TextShape } from "./board";
import { PackedBundle } from "./bundle";
import type { Glyph } from "./facts";
import { NumberReader } from "./numbers";
import {
  boxAround,
  compose,
  emptyBox,
  extend,
  frameOf,
  inflated,
  mappedCorners,
  scaling,
} from "./plane";

const kinds = { line: 1, arc: 2, circle: 3, curve: 4, polygon: 5, text: 6, pour: 7, bundle: 8 };
const traits = { kind: 15, filled: 16, lettering: 32, reference: 64, value: 128 };

function roleOf(head: number): Figure["role"] {
  if (head & traits.reference) return "reference";
  if (head & traits.value) return "value";
  return head & traits.lettering ? "text" : "graphic";
}

/** Pours hold most of a board's points, and a net that is lit needs only its own. */
class Pour {
  readonly kind = "polygon";
  private decoded: Coordinates[] | undefined;

  constructor(private readonly bytes: Uint8Array) {}

  get rings(): Coordinates[] {
    const input = new NumberReader(this.bytes);
    return (this.decoded ??= input.counted(() => input.points()));
  }
}

export class FigureReader {
  constructor(
    private readonly input: NumberReader,
    private readonly glyphs: Map<number, Glyph>,
  ) {}

  artwork(layer: Layer): Artwork {
    const artwork: Artwork = { bundles: [], others: [] };
    for (let head = this.input.integer(); head !== 0; head = this.input.integer()) {
      if (head === kinds.bundle) artwork.bundles.push(this.bundle(layer));
      else artwork.others.push(this.figure(head, layer));
    }
    return artwork;
  }

  private bundle(layer: Layer): Bundle {
    const { input } = this;
    input.integer(); // It has no net of its own.
    const width = input.real();
    const box = inflated(boxAround(input.counted(() => input.point())), width / 2);
    return new PackedBundle(box, width, layer, input.skipped());
  }

  private figure(head: number, layer: Layer): Figure {
    const { input } = this;
    const net = input.integer();
    const width = input.real();
    input.extent = emptyBox();
    const shape = this.shape(head & traits.kind);
    const closed = shape.kind === "polygon" || shape.kind === "circle";
    return {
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
