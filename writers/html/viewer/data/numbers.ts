// Reads what number_stream.h writes.
import type { Coordinates } from "./board";
import { emptyBox, extend, type Box, type Point } from "./plane";

/** Short lists of points share arrays of this length, since making an array is slow. */
const poolSize = 16384;

export function item<T>(items: readonly T[], index: number): T {
  const found = items[index];
  if (found === undefined) throw new Error("its data is damaged");
  return found;
}

export class NumberReader {
  /** Around the points read since it was last replaced. */
  extent: Box = emptyBox();
  private at = 0;
  private x = 0;
  private y = 0;
  private pool = new Float32Array(0);
  private used = 0;

  constructor(private readonly bytes: Uint8Array) {}

  integer(): number {
    let bits = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      if (byte === undefined) throw new Error("its data ends early");
      bits |= (byte & 0x7f) << shift;
      if (byte < 0x80) return (bits >>> 1) ^ -(bits & 1);
    }
  }

  /** A length in millimetres, or a ratio. */
  real(): number {
    return this.integer() / 1000;
  }

  /** The stream's angles are in degrees and run the other way round. */
  angle(): number {
    return this.real() * (-Math.PI / 180);
  }

  vector(): Point {
    return { x: this.real(), y: this.real() };
  }

  point(): Point {
    return { x: (this.x += this.integer()) / 1000, y: (this.y += this.integer()) / 1000 };
  }

  points(): Coordinates {
    const points = this.allocate(this.integer());
    for (let i = 0; i < points.length; i += 2) {
      const x = (points[i] = (this.x += this.integer()) / 1000);
      const y = (points[i + 1] = (this.y += this.integer()) / 1000);
      extend(this.extent, x, y);
    }
    return points;
  }

  vectors(): Coordinates {
    const vectors = this.allocate(this.integer());
    for (let i = 0; i < vectors.length; i++) vectors[i] = this.real();
    return vectors;
  }

  /** Passes over a run of bytes that has its length before it, and returns the run. */
  skipped(): Uint8Array {
    const length = this.integer();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /** Reads a count, then that many items. */
  counted<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.integer(); left > 0; left--) items.push(read());
    return items;
  }

  /** Reads items, each of which begins with a number other than zero, up to a zero. */
  terminated<T>(read: (head: number) => T): T[] {
    const items: T[] = [];
    for (let head = this.integer(); head !== 0; head = this.integer()) items.push(read(head));
    return items;
  }

  private allocate(points: number): Coordinates {
    if (this.used + 2 * points > this.pool.length) {
      this.pool = new Float32Array(Math.max(2 * points, Math.min(this.bytes.length, poolSize)));
      this.used = 0;
    }
    return this.pool.subarray(this.used, (this.used += 2 * points));
  }
}
