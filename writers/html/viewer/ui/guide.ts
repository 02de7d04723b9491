// The printable guide: for each row of the BOM, where its parts go. All of its pictures of one
// side share a bitmap, with the row's parts drawn over it.
import { Camera, orientationOf, sizeOf } from "../board/camera";
import { paletteOf } from "../board/palette";
import { paintedCanvas } from "../board/picture";
import { paintScene } from "../board/scene";
import type { Stage } from "../board/stage";
import { sideNames, sides, type Part } from "../data/board";
import type { Side } from "../data/facts";
import { apply, outlineOf } from "../data/plane";
import type { App } from "../state/app";
import { referencesText } from "../table/row_view";
import { button } from "./controls";
import { h, svg } from "./dom";
import { openDialog } from "./overlays";
import { boardDetails } from "./top_bar";

/** Of a bitmap, in pixels. */
const longerSide = 1400;
const leastProportion = 0.2;

interface Backdrop {
  camera: Camera;
  href: string;
}

async function backdropOf(stage: Stage, side: Side, styled: Element): Promise<Backdrop> {
  const look = stage.look(side);
  const orientation = orientationOf(side, look.settings);
  const { width, height } = sizeOf(stage.extent, orientation);
  const pixels = (length: number) =>
    Math.round(longerSide * Math.max(length / Math.max(width, height), leastProportion));
  const size = { width: pixels(width), height: pixels(height) };
  const camera = new Camera(stage.extent, orientation, size);
  const settings = { ...look.settings, renderTracks: false, renderZones: false, renderPads: true };
  const plain = { ...look, settings, palette: paletteOf(styled, look.board), isMarked: () => false };
  const { canvas } = paintedCanvas((brush) => paintScene(brush, plain), camera);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return { camera, href: blob ? URL.createObjectURL(blob) : "" };
}

function picture({ camera, href }: Backdrop, side: Side, parts: Part[]): HTMLElement {
  const matrix = camera.matrix();
  const { width, height } = camera.size;
  const outlines = parts.map((part) => {
    const corners = outlineOf(part).map((corner) => apply(matrix, corner));
    return `M${corners.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}Z`;
  });
  const firstPins = parts
    .flatMap((part) => part.pads.filter((pad) => pad.firstPin))
    .map((pad) => apply(matrix, pad))
    .map(({ x, y }) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`);
  const label = `${sideNames[side]}: ${referencesText(parts)}`;
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    svg("image", { href, width, height }),
    svg("path", { class: "parts", d: outlines.join("") }),
    svg("path", { class: "first-pins", d: firstPins.join("") }),
  );
  return h("figure", {}, drawing, h("figcaption", {}, sideNames[side]));
}

function step(app: App, parts: Part[], index: number, backdrops: Backdrop[]): HTMLElement {
  const { board, progress } = app;
  const fields = board.facts.bom.columns
    .map((_, column) => [...new Set(parts.map((part) => part.cells[column]))].join(", "))
    .filter(Boolean);
  const pictures = sides.map((side, i) => {
    const own = parts.filter((part) => part.side === side);
    return own.length > 0 && backdrops[i] && picture(backdrops[i], side, own);
  });
  return h(
    "article",
    {},
    h("h3", {}, h("span", {}, String(index + 1)), `${parts.length} × ${fields[0] ?? ""}`),
    h("p", { class: "hint" }, fields.slice(1).join(" · ")),
    h("p", {}, referencesText(parts)),
    h("p", { class: "note" }, progress.noteOn(parts)),
    h("div", { class: "pictures" }, ...pictures),
  );
}

export function openGuide(app: App, stage: Stage): void {
  const steps = h("div", { class: "steps" });
  const details = [...boardDetails(app), "A dot marks pin 1"].join(" · ");
  const title = `Assembly guide: ${app.board.facts.metadata.title}`;
  const dialog = openDialog(title, "guide", h("p", { class: "hint" }, details), steps);
  dialog.querySelector("h2")?.after(button("Print", "print", () => print(), "primary"));
  document.body.classList.add("guiding");
  const painted = Promise.all(sides.map((side) => backdropOf(stage, side, dialog)));
  void painted.then((backdrops) => {
    app.listing.groups().forEach((parts, i) => steps.append(step(app, parts, i, backdrops)));
  });
  dialog.addEventListener("close", () => {
    document.body.classList.remove("guiding");
    void painted.then((backdrops) => backdrops.forEach(({ href }) => URL.revokeObjectURL(href)));
  });
}
