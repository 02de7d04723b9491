// The outlines of pads and holes.
import type { Land, Pad } from "../data/board";
import type { Context } from "./brush";

/** Clockwise from the bottom right, with their bits in Land.chamfered. */
const corners = [
  { bit: 8, across: 1, down: 1, turn: 0 },
  { bit: 4, across: -1, down: 1, turn: 1 },
  { bit: 1, across: -1, down: -1, turn: 2 },
  { bit: 2, across: 1, down: -1, turn: 3 },
];

/** Adds it to the path, in board coordinates. */
export function traceLand(path: CanvasPath, pad: Pad, land: Land): void {
  const angle = pad.angle + land.angle;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  // Boards have many thousands of pads, so no points are made here.
  const centreX = pad.x + land.x * cos - land.y * sin;
  const centreY = pad.y + land.x * sin + land.y * cos;
  if (land.form === "circle") {
    path.arc(centreX, centreY, Math.abs(land.width) / 2, 0, 2 * Math.PI);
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

/** Most pads are upright rectangles, which a canvas fills much faster than it does a path. */
export function fillLand(context: Context, pad: Pad, land: Land): void {
  const quarters = (pad.angle + land.angle) / (Math.PI / 2);
  const isPlain = land.form === "rectangle" && land.radius === 0 && land.chamfered === 0;
  if (isPlain && land.x === 0 && land.y === 0 && Math.abs(quarters - Math.round(quarters)) < 1e-9) {
    const isTurned = Math.round(quarters) % 2 !== 0;
    const width = isTurned ? land.height : land.width;
    const height = isTurned ? land.width : land.height;
    context.fillRect(pad.x - width / 2, pad.y - height / 2, width, height);
    return;
  }
  context.beginPath();
  traceLand(context, pad, land);
  context.fill();
}
