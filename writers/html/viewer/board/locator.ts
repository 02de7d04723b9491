// A small picture of one side with some parts marked. All those of a side share one bitmap.
import { sideNames, type Part } from "../data/board";
import { apply, outlineOf, type Box, type Point } from "../data/plane";
import { referencesText } from "../data/references";
import { svg } from "../ui/dom";
import { Camera, orientationOf, sizeOf } from "./camera";
import type { Look } from "./look";
import { paintedCanvas } from "./picture";
import { paintScene } from "./scene";

const leastProportion = 0.2;
/** In milliseconds. A picture that was just made may still be fetching its bitmap. */
const loadingTime = 5000;

const coordinates = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;

export class Locator {
  private readonly camera: Camera;
  private readonly bitmap: Promise<string>;
  private readonly side: string;

  /** The bitmap shows no copper but pads. `longerSide` is in pixels. */
  constructor(look: Look, extent: Box, longerSide: number) {
    const orientation = orientationOf(look.side, look.settings);
    const { width, height } = sizeOf(extent, orientation);
    const pixels = (length: number) =>
      Math.round(longerSide * Math.max(length / Math.max(width, height), leastProportion));
    const copper = {
      renderTracks: false,
      renderZones: false,
      renderMaskOpenings: false,
      renderPads: true,
    };
    const plain = { ...look, settings: { ...look.settings, ...copper }, isMarked: () => false };
    this.side = sideNames[look.side];
    this.camera = new Camera(extent, orientation, { width: pixels(width), height: pixels(height) });
    this.bitmap = paintedCanvas((brush) => paintScene(brush, plain), this.camera)
      .canvas.convertToBlob()
      .then((blob) => URL.createObjectURL(blob));
  }

  /** Outlines the parts, and puts a dot on each point. */
  picture(parts: Part[], dots: Point[]): SVGElement {
    const matrix = this.camera.matrix();
    const { width, height } = this.camera.size;
    const place = (point: Point) => coordinates(apply(matrix, point));
    const outlines = parts.map((part) => `M${outlineOf(part).map(place).join("L")}Z`);
    const image = svg("image", { width, height });
    void this.bitmap.then((href) => image.setAttribute("href", href));
    const label = `${this.side}: ${referencesText(parts)}`;
    return svg(
      "svg",
      { class: "locator", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
      image,
      svg("path", { class: "parts", d: outlines.join("") }),
      svg("path", { class: "dots", d: dots.map((dot) => `M${place(dot)}h0`).join("") }),
    );
  }

  dispose(): void {
    void this.bitmap.then((href) => setTimeout(() => URL.revokeObjectURL(href), loadingTime));
  }
}
