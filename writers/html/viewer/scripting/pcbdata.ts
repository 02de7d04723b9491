// The board in the shape of InteractiveHtmlBom's `pcbdata`, for user scripts.
import { traceShape, type Path } from "../board/shapes";
import {
  hasNets,
  hasTracks,
  partsAt,
  type Board,
  type Coordinates,
  type Figure,
  type Land,
  type Layer,
  type Pad,
  type Part,
  type Shape,
} from "../data/board";
import type { LayerRole, Side } from "../data/facts";
import { pointsOf, type Point } from "../data/plane";
import { ibomMetadata } from "../state/settings_file";
import { refsOf } from "./events";

const rounded = (value: number) => Math.round(value * 1000) / 1000 || 0;
const pair = ({ x, y }: Point) => [rounded(x), rounded(y)];
const degrees = (radians: number) => rounded((radians * 180) / Math.PI);
const polygonsOf = (rings: Coordinates[]) => rings.map((ring) => pointsOf(ring).map(pair));
const bySide = <T>(make: (side: Side) => T) => ({ F: make("F"), B: make("B") });

/** For a shape of straight lines. */
function svgPathOf(shape: Shape): string {
  let text = "";
  const add = (command: string) => (x: number, y: number) => {
    text += command + pair({ x, y }).join(" ");
  };
  traceShape({ moveTo: add("M"), lineTo: add("L") } as Path, shape);
  return text;
}

function drawingsOf({ shape, width, filled, role }: Figure): object[] {
  const flags = role === "reference" ? { ref: 1 } : role === "value" ? { val: 1 } : {};
  const style = { width, ...flags };
  switch (shape.kind) {
    case "text":
      return [{ svgpath: svgPathOf(shape), thickness: width, ...flags }];
    case "polygon": {
      const polygons = polygonsOf(shape.rings);
      return [{ type: "polygon", pos: [0, 0], angle: 0, polygons, filled: +filled, ...style }];
    }
    case "line": {
      const points = pointsOf(shape.points).map(pair);
      return points
        .slice(1)
        .map((end, i) => ({ type: "segment", start: points[i], end, ...style }));
    }
    case "curve": {
      const [start, cpa, cpb, end] = pointsOf(shape.points).map(pair);
      return [{ type: "curve", start, cpa, cpb, end, ...style }];
    }
    case "circle":
      return [{ type: "circle", start: pair(shape), radius: shape.radius, filled: +filled, width }];
    case "arc": {
      const startangle = degrees(shape.start + Math.min(shape.sweep, 0));
      const endangle = startangle + degrees(Math.abs(shape.sweep));
      return [
        { type: "arc", start: pair(shape), radius: shape.radius, startangle, endangle, width },
      ];
    }
  }
}

function landShape({ form, width, height, radius, chamfered, chamfer, rings }: Land): object {
  if (form === "custom") return { shape: "custom", polygons: polygonsOf(rings) };
  if (form !== "rectangle") return { shape: form };
  if (chamfered === 0) return radius > 0 ? { shape: "roundrect", radius } : { shape: "rect" };
  const chamfratio = chamfer / Math.min(width, height);
  return { shape: "chamfrect", radius, chamfpos: chamfered, chamfratio };
}

class Converter {
  constructor(private readonly board: Board) {}

  pcbdata(): object {
    const { board } = this;
    const { bom, nets } = board.facts;
    const rows = (indices: number[][]) => indices.map((row) => refsOf(partsAt(board, row)));
    const drawn = (role: LayerRole, side?: Side) =>
      this.layers(role, side).flatMap((layer) => layer.drawings.flatMap(drawingsOf));
    const { left: minx, top: miny, right: maxx, bottom: maxy } = board.bounds;
    return {
      ibom_version: "v2.11",
      metadata: ibomMetadata(board),
      edges_bbox: { minx, miny, maxx, maxy },
      edges: drawn("outline"),
      drawings: {
        silkscreen: bySide((side) => drawn("silkscreen", side)),
        fabrication: bySide((side) => drawn("fabrication", side)),
      },
      footprints: board.parts.map((part) => this.footprint(part)),
      bom: {
        both: rows(bom.FB),
        ...bySide((side) => rows(bom[side])),
        skipped: bom.skipped,
        fields: Object.fromEntries(bom.cells.entries()),
      },
      font_data: {},
      ...(hasNets(board) && { nets }),
      ...(hasTracks(board) && {
        tracks: bySide((side) => this.tracks(side)),
        zones: bySide((side) => this.zones(side)),
      }),
    };
  }

  private layers(role: LayerRole, side?: Side): Layer[] {
    return this.board.layers.filter((l) => l.role === role && (side ?? l.side) === l.side);
  }

  private net({ net }: Figure | Pad): object {
    return hasNets(this.board) ? { net: this.board.facts.nets[net] } : {};
  }

  private footprint(part: Part): object {
    const { left, top, right, bottom } = part.bounds;
    return {
      ref: part.reference,
      layer: part.side,
      center: pair(part),
      bbox: {
        pos: pair(part),
        angle: degrees(-part.angle),
        relpos: [left, top],
        size: pair({ x: right - left, y: bottom - top }),
      },
      pads: part.pads.flatMap((pad) => this.pads(pad)),
      drawings: part.copper.flatMap((figure) =>
        drawingsOf(figure).map((drawing) => ({ layer: figure.layer.side, drawing })),
      ),
    };
  }

  /** Two, if its sides differ. */
  private pads(pad: Pad): object[] {
    const { F, B, hole } = pad;
    const lands = F === B ? [F ?? hole] : [F, B];
    const drillshape = hole && { circle: "circle", oval: "oblong" }[hole.form as string];
    return lands
      .filter((land) => land !== undefined)
      .map((land) => ({
        layers: F === B ? ["F", "B"] : [land === F ? "F" : "B"],
        pos: pair(pad),
        size: [land.width, land.height],
        angle: degrees(-pad.angle),
        offset: pair(land),
        ...landShape(land),
        type: hole ? "th" : "smd",
        ...(hole && { drillshape: drillshape ?? "rect", drillsize: [hole.width, hole.height] }),
        ...(pad.firstPin && { pin1: 1 }),
        ...this.net(pad),
      }));
  }

  private tracks(side: Side): object[] {
    const tracks = this.layers("copper", side).flatMap((layer) => layer.tracks);
    const routes = tracks.flatMap((track) =>
      drawingsOf(track).map((piece) => {
        const { type, start, ...rest } = piece as Record<string, unknown>;
        return { [type === "arc" ? "center" : "start"]: start, ...rest, ...this.net(track) };
      }),
    );
    const vias = this.board.vias
      .filter((via) => via[side])
      .map((via) => ({
        start: pair(via),
        end: pair(via),
        width: via.inner?.width,
        ...(!via[`tented${side}`] && { drillsize: via.hole?.width }),
        ...this.net(via),
      }));
    return [...routes, ...vias];
  }

  private zones(side: Side): object[] {
    return this.layers("copper", side)
      .flatMap((layer) => layer.zones.filter((zone) => zone.filled))
      .map((zone) => ({
        polygons: polygonsOf(zone.shape.kind === "polygon" ? zone.shape.rings : []),
        width: zone.width,
        ...this.net(zone),
      }));
  }
}

export const pcbdataOf = (board: Board): object => new Converter(board).pcbdata();
