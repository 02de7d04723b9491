// The outlines of pads and holes.
import type { Land, Pad } from "../data/board";
import { apply, frameOf } from "../data/plane";

/** Clockwise from the bottom right: the corner's bit in Land.chamfered, and its direction. */
const corners = [
  [8, 1, 1],
  [4, -1, 1],
  [1, -1, -1],
  [2, 1, -1],
] as const;

/** Adds it to the path, in board coordinates. */
export function traceLand(path: CanvasPath, pad: Pad, land: Land): void {
  const angle = pad.angle + land.angle;
  const frame = frameOf({ x: pad.x, y: pad.y, angle });
  const at = (x: number, y: number) => apply(frame, { x: land.x + x, y: land.y + y });
  if (land.form === "circle") {
    const { x, y } = at(0, 0);
    path.arc(x, y, Math.abs(land.width) / 2, 0, 2 * Math.PI);
    return;
  }
  if (land.form === "custom") {
    for (const ring of land.rings) {
      for (let i = 0; i < ring.length; i += 2) {
        const { x, y } = at(ring[i] ?? 0, ring[i + 1] ?? 0);
        if (i === 0) path.moveTo(x, y);
        else path.lineTo(x, y);
      }
      path.closePath();
    }
    return;
  }
  const halfWidth = Math.abs(land.width) / 2;
  const halfHeight = Math.abs(land.height) / 2;
  const radius = Math.min(land.form === "oval" ? Infinity : land.radius, halfWidth, halfHeight);
  corners.forEach(([bit, across, down], turn) => {
    const chamfered = (land.chamfered & bit) !== 0;
    const cut = Math.max(chamfered ? land.chamfer : radius, 0);
    const { x, y } = at(across * (halfWidth - cut), down * (halfHeight - cut));
    const from = angle + (turn * Math.PI) / 2;
    if (cut > 0 && !chamfered) {
      path.arc(x, y, cut, from, from + Math.PI / 2);
    } else {
      path.lineTo(x + cut * Math.cos(from), y + cut * Math.sin(from));
      if (cut > 0) path.lineTo(x - cut * Math.sin(from), y + cut * Math.cos(from));
    }
  });
  path.closePath();
}
