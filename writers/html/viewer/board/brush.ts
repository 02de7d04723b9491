// Paints figures and pads on a canvas. Long work is a generator, which yields where it may pause.
import type {
  Bundle,
  Figure,
  FigureList,
  Land,
  Layer,
  Pad,
  PadRun,
  TextShape,
} from "../data/board";
import {
  boxAround,
  encloses,
  inflated,
  inverse,
  mappedCorners,
  overlap,
  scaleOf,
  type Box,
  type Matrix,
  type Point,
} from "../data/plane";
import { fillLands, traceLand } from "./lands";
import { thinned, traceChain, traceShape, type Context, type Sight } from "./shapes";

export type Painting = Generator<undefined, void>;

/** Nothing, to leave the item out. */
export type ColourOf<Item> = string | ((item: Item) => string | undefined);

/** A canvas is quickest with paths of modest size. */
const figuresPerPath = 32;
const pointsPerPath = 64;
const itemsPerPause = 256;
const palestLine = 0.55;

export class Brush {
  /** The side of a canvas pixel, in millimetres. */
  readonly pixel: number;
  /** The same for a CSS pixel. */
  readonly dot: number;
  /** The part of the board that the canvas shows. */
  readonly view: Box;
  private fillColour = "";
  private strokeColour = "";
  private batched = 0;
  private batchWidth = 0;
  private painted = 0;

  constructor(
    readonly context: Context,
    /** From the board to the canvas's pixels. */
    readonly matrix: Matrix,
    readonly density: number,
  ) {
    const { width, height } = context.canvas;
    const canvas = { left: 0, top: 0, right: width, bottom: height };
    this.pixel = 1 / scaleOf(matrix);
    this.dot = this.pixel * density;
    this.view = inflated(boxAround(mappedCorners(inverse(matrix), canvas)), 2 * this.dot);
    context.setTransform(...matrix);
    context.lineCap = "round";
    context.lineJoin = "round";
  }

  fill(colour: string, rule: CanvasFillRule = "nonzero"): void {
    this.useFill(colour);
    this.context.fill(rule);
  }

  /** At least a pixel wide. */
  stroke(colour: string, width: number): void {
    if (colour !== this.strokeColour) this.context.strokeStyle = this.strokeColour = colour;
    // Below a pixel, a canvas quickly draws a line one pixel wide and that much paler.
    const pixels = width / this.pixel;
    this.context.lineWidth =
      pixels < 1.25 ? this.pixel * Math.min(Math.max(pixels, palestLine), 0.99) : width;
    this.context.stroke();
  }

  /** Begins a path. */
  trace(points: Point[], closed = true): void {
    this.context.beginPath();
    for (const { x, y } of points) this.context.lineTo(x, y);
    if (closed) this.context.closePath();
  }

  /** Begins a path. */
  traceLand(pad: Pad, land: Land): void {
    this.context.beginPath();
    traceLand(this.context, pad, land);
  }

  *faded(opacity: number, painting: Painting): Painting {
    const before = this.context.globalAlpha;
    this.context.globalAlpha = before * opacity;
    yield* painting;
    this.context.globalAlpha = before;
  }

  *blended(operation: GlobalCompositeOperation, painting: Painting): Painting {
    this.context.globalCompositeOperation = operation;
    yield* painting;
    this.context.globalCompositeOperation = "source-over";
  }

  *figures(figures: Figure[], colourOf: ColourOf<Figure>): Painting {
    let pending = "";
    for (const figure of figures) {
      if (!overlap(figure, this.view)) continue;
      const colour = typeof colourOf === "string" ? colourOf : colourOf(figure);
      if (!colour) continue;
      const width = Math.max(figure.width, palestLine * this.pixel);
      const joins = colour === pending && width === this.batchWidth && !figure.filled;
      if (!joins || this.batched >= figuresPerPath) this.endBatch(pending);
      pending = colour;
      if (figure.filled) {
        yield* this.area(figure, colour);
      } else {
        if (this.batched++ === 0) this.context.beginPath();
        this.batchWidth = width;
        this.line(figure, colour);
      }
      if (++this.painted % itemsPerPause === 0) yield;
    }
    this.endBatch(pending);
  }

  /** One that is partly out of view is painted line by line, which leaves more out. */
  *bundles(bundles: Bundle[], colour: string): Painting {
    for (const bundle of bundles) {
      if (encloses(this.view, bundle)) {
        this.context.beginPath();
        bundle.trace(this.context);
        this.stroke(colour, bundle.width);
        if (++this.painted % (itemsPerPause / figuresPerPath) === 0) yield;
      } else if (overlap(bundle, this.view)) {
        yield* this.figures(bundle.lines, colour);
      }
    }
  }

  /** For any layer but silkscreen. With one colour for all, lines need not be read one by one. */
  *layer(layer: Layer, list: FigureList, colourOf: ColourOf<Figure>): Painting {
    if (typeof colourOf !== "string") return yield* this.figures(layer[list], colourOf);
    const { bundles, others } = layer.artwork(list);
    yield* this.bundles(bundles, colourOf);
    yield* this.figures(others, colourOf);
  }

  /** Pours. One that was never filled is only a dashed boundary. */
  *zones(zones: Figure[], colourOf: ColourOf<Figure>, boundaryColour: string): Painting {
    for (const zone of zones) {
      const colour = typeof colourOf === "string" ? colourOf : colourOf(zone);
      if (!colour || !overlap(zone, this.view)) continue;
      if (zone.filled) {
        yield* this.area(zone, colour);
      } else {
        this.context.beginPath();
        traceShape(this.context, zone.shape, this.sightFor(zone));
        this.context.setLineDash([5 * this.dot, 5 * this.dot]);
        this.stroke(boundaryColour, 1.5 * this.dot);
        this.context.setLineDash([]);
      }
    }
  }

  *pads(
    runs: PadRun[],
    landOf: (run: PadRun) => Land | undefined,
    colourOf: ColourOf<PadRun>,
  ): Painting {
    let sincePause = 0;
    for (const run of runs) {
      const land = landOf(run);
      const colour = land && (typeof colourOf === "string" ? colourOf : colourOf(run));
      if (!land || !colour) continue;
      this.useFill(colour);
      fillLands(this.context, run, land, { box: this.view, grain: this.pixel });
      if ((sincePause += run.positions.length / 2) < itemsPerPause) continue;
      sincePause = 0;
      yield;
    }
  }

  private useFill(colour: string): void {
    if (colour !== this.fillColour) this.context.fillStyle = this.fillColour = colour;
  }

  private sightFor(figure: Figure): Sight {
    return { box: inflated(this.view, figure.width), grain: this.pixel };
  }

  private endBatch(colour: string): void {
    if (this.batched > 0) this.stroke(colour, this.batchWidth);
    this.batched = 0;
  }

  private line(figure: Figure, colour: string): void {
    const { shape } = figure;
    if (shape.kind !== "text") {
      traceShape(this.context, shape, shape.kind === "polygon" ? this.sightFor(figure) : undefined);
    } else if (shape.height > 1.5 * this.pixel) {
      traceShape(this.context, shape);
      this.foreignLetters(shape, colour);
      this.batched += shape.letters.length;
    }
  }

  private *area(figure: Figure, colour: string): Painting {
    const { context } = this;
    const { shape, width } = figure;
    const sight = this.sightFor(figure);
    context.beginPath();
    if (shape.kind !== "polygon") {
      traceShape(context, shape);
      this.fill(colour);
      if (width > 0) this.stroke(colour, width);
      return;
    }
    const rings = shape.rings.filter((ring) => ring.length > 0).map((ring) => thinned(ring, sight));
    for (const ring of rings) traceChain(context, ring);
    this.fill(colour);
    if (rings.reduce((sum, ring) => sum + ring.length, 0) > itemsPerPause) yield;
    if (width < this.pixel / 2) return;
    for (const ring of rings) {
      ring.push(...ring.slice(0, 2));
      for (let i = 0; i < ring.length - 2; i += 2 * pointsPerPath) {
        context.beginPath();
        traceChain(context, ring.slice(i, i + 2 * pointsPerPath + 2));
        this.stroke(colour, width);
        if (++this.painted % (itemsPerPause / 16) === 0) yield;
      }
    }
  }

  /** Letters that our font lacks, in the browser's. */
  private foreignLetters(
    { letters, frame, width, height, slant }: TextShape,
    colour: string,
  ): void {
    const { context } = this;
    // Browsers do not draw tiny fonts, so a large one is scaled. Its capitals are about 100 high.
    const font = "130px sans-serif";
    for (const { glyph, x, y, scale } of letters) {
      if (glyph.strokes) continue;
      const room = glyph.advance / 10;
      const [across, up] = [(width * scale) / 100, (height * scale) / 100];
      this.useFill(colour);
      context.save();
      context.transform(...frame);
      context.transform(across, 0, -slant * up, up, x, y);
      context.font = font;
      context.textAlign = "center";
      context.fillText(String.fromCodePoint(glyph.code), room / 2, 0, room);
      context.restore();
    }
  }
}
