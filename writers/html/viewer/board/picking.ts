// Finds what is at a point of the board.
import type { Board, Figure, Pad, Part } from "../data/board";
import type { Side } from "../data/facts";
import { apply, distance, frameOf, holds, inverse, type Point } from "../data/plane";
import type { Settings } from "../state/settings";
import { traceLand } from "./lands";
import { copperBehind } from "./scene";
import { traceShape, type Context } from "./shapes";
import { blankContext } from "./sheet";

export interface Hit {
  /** A via too. */
  pad: Pad | undefined;
  track: Figure | undefined;
  /** That of the pad, and then from small to large. */
  parts: Part[];
}

let probe: Context | undefined;

/** A canvas tests paths to a fraction of a pixel, so they are magnified about the point. */
function probeAt({ x, y }: Point, trace: (path: CanvasPath) => void): Context {
  const magnification = 100;
  probe ??= blankContext({ width: 1, height: 1 });
  probe.setTransform(magnification, 0, 0, magnification, -x * magnification, -y * magnification);
  probe.lineCap = "round";
  probe.beginPath();
  trace(probe);
  return probe;
}

function touchesEdge(path: Context, reach: number): boolean {
  path.lineWidth = 2 * reach;
  return reach > 0 && path.isPointInStroke(0, 0);
}

function padAt(pads: Pad[], side: Side, point: Point, slack: number): Pad | undefined {
  const touches = (pad: Pad, reach: number) => {
    const land = pad[side] ?? (pad.part && pad.hole);
    const path = land && probeAt(point, (p) => traceLand(p, pad, land));
    return path !== undefined && (path.isPointInPath(0, 0) || touchesEdge(path, reach));
  };
  const near = pads
    .filter((pad) => distance(pad, point) <= pad.reach + slack)
    .sort((a, b) => distance(a, point) - distance(b, point));
  return near.find((pad) => touches(pad, 0)) ?? near.find((pad) => touches(pad, slack));
}

const areaOf = ({ bounds }: Part) => (bounds.right - bounds.left) * (bounds.bottom - bounds.top);

/** `slack` is how far the point may miss. */
export function pick(board: Board, side: Side, settings: Settings, point: Point, slack: number) {
  const parts = board.parts
    .filter((part) => part.side === side)
    .filter((part) => holds(part.bounds, apply(inverse(frameOf(part)), point), slack))
    .sort((a, b) => areaOf(a) - areaOf(b));
  // Over a part the aim must be true, or small parts could not be told from their copper.
  const copperSlack = parts.length > 0 ? 0 : slack;
  const pad =
    padAt(settings.renderPads ? board.pads : [], side, point, copperSlack) ??
    padAt(settings.renderTracks ? board.vias : [], side, point, copperSlack);
  const layers = [
    ...board.layers.filter((layer) => layer.side === side),
    ...copperBehind(board, side, settings).reverse(),
  ];
  const touches = (track: Figure) =>
    holds(track, point, copperSlack) &&
    touchesEdge(
      probeAt(point, (path) => traceShape(path, track.shape)),
      track.width / 2 + copperSlack,
    );
  let track: Figure | undefined;
  for (const layer of settings.renderTracks && !pad ? layers : []) {
    track ??= layer.tracks.find(touches);
  }
  const owner = pad?.part ? [pad.part] : [];
  return { pad, track, parts: [...new Set([...owner, ...parts])] } satisfies Hit;
}
