// The outlines of pads and holes.
import type { Land, Pad, PadRun } from "../data/board";
import { inflated } from "../data/plane";
import type { Size } from "./camera";
import type { Context, Sight } from "./shapes";

const fullTurn = 2 * Math.PI;

/** Clockwise from the bottom right, with their bits in Land.chamfered. */
const corners = [
  { bit: 8, across: 1, down: 1, turn: 0 },
  { bit: 4, across: -1, down: 1, turn: 1 },
  { bit: 1, across: -1, down: -1, turn: 2 },
  { bit: 2, across: 1, down: -1, turn: 3 },
];

/** Adds it to the path, in board coordinates. */
export function traceLand(path: CanvasPath, pad: Pick<Pad, "x" | "y" | "angle">, land: Land): void {
  const angle = pad.angle + land.angle;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  // Boards have many thousands of pads, so no points are made here.
  const centreX = pad.x + land.x * cos - land.y * sin;
  const centreY = pad.y + land.x * sin + land.y * cos;
  if (land.form === "circle") {
    path.arc(centreX, centreY, Math.abs(land.width) / 2, 0, fullTurn);
    return;
  }
  if (land.form === "custom") {
    for (const ring of land.rings) {
      for (let i = 0; i < ring.length; i += 2) {
        const u = ring[i] ?? 0;
        const v = ring[i + 1] ?? 0;
        path[i === 0 ? "moveTo" : "lineTo"](
          centreX + u * cos - v * sin,
          centreY + u * sin + v * cos,
        );
      }
      path.closePath();
    }
    return;
  }
  const halfWidth = Math.abs(land.width) / 2;
  const halfHeight = Math.abs(land.height) / 2;
  const radius = Math.min(land.form === "oval" ? Infinity : land.radius, halfWidth, halfHeight);
  for (const { bit, across, down, turn } of corners) {
    const chamfered = (land.chamfered & bit) !== 0;
    const cut = Math.max(chamfered ? land.chamfer : radius, 0);
    const u = across * (halfWidth - cut);
    const v = down * (halfHeight - cut);
    const x = centreX + u * cos - v * sin;
    const y = centreY + u * sin + v * cos;
    const from = angle + (turn * Math.PI) / 2;
    if (cut === 0) {
      path.lineTo(x, y);
    } else if (chamfered) {
      path.lineTo(x + cut * Math.cos(from), y + cut * Math.sin(from));
      path.lineTo(x - cut * Math.sin(from), y + cut * Math.cos(from));
    } else {
      path.arc(x, y, cut, from, from + Math.PI / 2);
    }
  }
  path.closePath();
}

/** Most lands are painted as upright rectangles, which a canvas fills much faster than paths. */
function rectangleFor(run: PadRun, land: Land, pixel: number): Size | undefined {
  const { form, width, height } = land;
  const isTinyHole = land === run.hole && Math.max(width, height) < 2.5 * pixel;
  if (isTinyHole || (run.reach < 1.5 * pixel && form !== "custom")) {
    // At this size, a square of the same area looks the same.
    const side = Math.sqrt(Math.abs(width * height)) * 0.9;
    return { width: side, height: side };
  }
  const quarters = (run.angle + land.angle) / (Math.PI / 2);
  const isPlain = form === "rectangle" && land.radius === 0 && land.chamfered === 0;
  const isUpright = Math.abs(quarters - Math.round(quarters)) < 1e-9;
  if (!isPlain || !isUpright || land.x !== 0 || land.y !== 0) return undefined;
  return Math.round(quarters) % 2 === 0 ? { width, height } : { width: height, height: width };
}

/** Fills the land of each pad of the run that is in sight. */
export function fillLands(context: Context, run: PadRun, land: Land, sight: Sight): void {
  const { positions, angle } = run;
  const rectangle = rectangleFor(run, land, sight.grain);
  const { width, height } = rectangle ?? land;
  if (rectangle && land === run.hole && Math.max(width, height) < sight.grain / 2) return;
  const isDisc = land.form === "circle" && land.x === 0 && land.y === 0;
  const { left, top, right, bottom } = inflated(sight.box, run.reach);
  const halfWidth = width / 2;
  const halfHeight = height / 2;
  const radius = Math.abs(halfWidth);
  for (let i = 0; i < positions.length; i += 2) {
    const x = positions[i] ?? 0;
    const y = positions[i + 1] ?? 0;
    if (x < left || x > right || y < top || y > bottom) continue;
    if (rectangle) {
      context.fillRect(x - halfWidth, y - halfHeight, width, height);
      continue;
    }
    context.beginPath();
    if (isDisc) context.arc(x, y, radius, 0, fullTurn);
    else traceLand(context, { x, y, angle }, land);
    context.fill();
  }
}
