// Points, boxes and affine maps.

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** In the order that a canvas takes. */
export type Matrix = readonly [number, number, number, number, number, number];

export function emptyBox(): Box {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
}

export function extend(box: Box, x: number, y: number): void {
  if (x < box.left) box.left = x;
  if (x > box.right) box.right = x;
  if (y < box.top) box.top = y;
  if (y > box.bottom) box.bottom = y;
}

export function boxAround(points: Iterable<Point>): Box {
  const box = emptyBox();
  for (const { x, y } of points) extend(box, x, y);
  return box;
}

export function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

export function centreOf(box: Box): Point {
  return { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
}

export function inflated({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function encloses(outer: Box, { left, top, right, bottom }: Box): boolean {
  return outer.left <= left && right <= outer.right && outer.top <= top && bottom <= outer.bottom;
}

export function holds(box: Box, { x, y }: Point, margin = 0): boolean {
  return (
    x >= box.left - margin &&
    x <= box.right + margin &&
    y >= box.top - margin &&
    y <= box.bottom + margin
  );
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Turns about the origin, then moves the origin to (x, y). */
export function frameOf({ x, y, angle }: Point & { angle: number }): Matrix {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [cos, sin, -sin, cos, x, y];
}

export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export function apply(m: Matrix, { x, y }: Point): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

/** The map that does `inner` first. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const k = 1 / (a * d - b * c);
  return [d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k];
}

export const scaleOf = (m: Matrix): number => Math.hypot(m[0], m[1]);

export function mappedCorners(m: Matrix, box: Box): Point[] {
  return cornersOf(box).map((corner) => apply(m, corner));
}

/** The corners of a box that has a frame of its own, such as a part's. */
export function outlineOf(placed: Point & { angle: number; bounds: Box }): Point[] {
  return mappedCorners(frameOf(placed), placed.bounds);
}

export function pointsOf(coordinates: ArrayLike<number>): Point[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => ({
    x: coordinates[2 * i] ?? 0,
    y: coordinates[2 * i + 1] ?? 0,
  }));
}
