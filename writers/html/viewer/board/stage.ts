// Both views of the board, kept in step with the settings and the selection.
import { hasNets, sides, type Part } from "../data/board";
import type { Side } from "../data/facts";
import {
  apply,
  boxAround,
  centreOf,
  cornersOf,
  holds,
  inflated,
  outlineOf,
  scaleOf,
  type Box,
  type Point,
} from "../data/plane";
import type { App } from "../state/app";
import { isEmpty, nothing } from "../state/selection";
import type { SettingName } from "../state/settings";
import { Signal } from "../state/signal";
import { divider } from "../ui/divider";
import { h } from "../ui/dom";
import { extentOf, orientationOf, scaleToFit, sizeOf } from "./camera";
import { watchGestures } from "./gestures";
import type { Look } from "./look";
import { paintersOf } from "./painters";
import { paletteOf, type Palette } from "./palette";
import { Pane, type Painters } from "./pane";
import { pick, type Hit } from "./picking";
import { Tooltip } from "./tooltip";

const sceneSettings: SettingName[] = [
  "darkMode",
  "renderPads",
  "renderSilkscreen",
  "renderReferences",
  "renderValues",
  "renderFabrication",
  "renderCourtyards",
  "renderTracks",
  "renderZones",
  "renderFarCopper",
  "renderDnpOutline",
  "renderMaskOpenings",
  "shownLayers",
  "highlightpin1",
  "markWhenChecked",
  "checkboxes",
  "netColors",
];

/** How far a click or a touch may miss, in CSS pixels. */
const slack = { mouse: 3, touch: 9 };
/** Zooming to a part keeps at least this much board around it, in millimetres. */
const surroundings = 9;

export class Stage {
  readonly element: HTMLElement;
  readonly extent: Box;
  /** In assembly mode, a part was picked on the board. */
  readonly picked = new Signal<Part>();
  private readonly panes: Pane[];
  private readonly tooltip: Tooltip;
  private palette: Palette | undefined;
  /** In assembly mode, the checkbox that it ticks. */
  private assemblyColumn: string | undefined;
  private lastPick = { choices: "", turn: 0 };

  constructor(private readonly app: App) {
    const { board, progress, selection } = app;
    this.extent = extentOf(board);
    this.tooltip = new Tooltip(board);
    this.panes = sides.map((side) => new Pane(side, this.extent, this.paintersFor(side)));
    this.element = h("div", { class: "panes" }, ...this.panes.map((pane) => pane.element));
    this.element.firstChild?.after(divider("Between front and back"));
    document.body.append(this.tooltip.element);
    for (const pane of this.panes) this.listenTo(pane);
    this.orient();

    progress.watch(sceneSettings, () => this.repaint());
    progress.watch(["boardRotation", "offsetBackRotation"], () => this.orient());
    progress.watch(["canvaslayout", "dimOthers"], () => this.arrange());
    progress.workChanged.on(() => {
      if (this.markingColumn() !== "") this.repaint();
    });
    app.comparison?.changed.on(() => this.repaint());
    selection.changed.on(() => {
      for (const pane of this.panes) pane.refresh("highlight");
      this.arrange();
    });
    selection.chosen.on(() => {
      if (this.assembling || progress.settings.followSelection) this.zoomToSelection();
    });
    const resizes = new ResizeObserver(() => requestAnimationFrame(() => this.arrange()));
    for (const { element } of [this, ...this.panes]) resizes.observe(element);
    matchMedia("print").addEventListener("change", () => this.arrange(true));
  }

  /** Shows one side at a time, and follows the selection's focus. */
  setAssembling(column: string | undefined): void {
    this.assemblyColumn = column;
    this.repaint();
    this.arrange();
  }

  get isDimmed(): boolean {
    const { progress, selection } = this.app;
    return progress.settings.dimOthers && !isEmpty(selection.lit);
  }

  paintersFor(side: Side): Painters {
    return paintersOf(
      this.app,
      () => this.look(side),
      () => this.assembling,
    );
  }

  look(side: Side): Look {
    const { board, progress } = this.app;
    const column = this.markingColumn();
    return {
      board,
      side,
      settings: progress.settings,
      palette: (this.palette ??= paletteOf(this.element, board)),
      isMarked: (part) => column !== "" && progress.isTicked(column, part),
    };
  }

  /** Sets the sides next to or above each other, whichever shows the board larger. */
  layOut(): void {
    const { settings } = this.app.progress;
    const { focus, former } = this.assembling ? this.app.selection.lit : nothing;
    const shown = (focus ?? former)?.side ?? settings.canvaslayout;
    const { clientWidth: width, clientHeight: height, classList } = this.element;
    const content = sizeOf(this.extent, orientationOf("F", settings));
    const inRow = scaleToFit(content, { width: width / 2, height });
    const inColumn = scaleToFit(content, { width, height: height / 2 });
    classList.toggle("stacked", inColumn > inRow);
    classList.toggle("single", shown !== "FB");
    classList.toggle("dimmed", this.isDimmed);
    for (const pane of this.panes) pane.element.hidden = !shown.includes(pane.side);
  }

  /** Lays the sides out, and paints those that have a new size. */
  arrange(atOnce = false): void {
    this.layOut();
    // All are measured first, since painting one would make the browser lay the page out again.
    const sizes = this.panes.map(({ element }) => ({
      width: element.clientWidth,
      height: element.clientHeight,
    }));
    this.panes.forEach((pane, i) => pane.resize(sizes[i] ?? pane.camera.size, atOnce));
  }

  fit(): void {
    for (const pane of this.panes) pane.flyTo(pane.camera.home);
  }

  zoomToSelection(): void {
    for (const pane of this.panes) {
      const points = this.litPoints(pane.side);
      const box = boxAround(points);
      const size = Math.max(box.right - box.left, box.bottom - box.top);
      const margin = Math.max(size * 0.12, surroundings - size / 4);
      pane.flyTo(points.length > 0 ? pane.camera.aimAt(inflated(box, margin)) : pane.camera.home);
    }
  }

  /** Moves the view of its side, at the same zoom, if the part is out of it. */
  bringIntoView(part: Part | undefined): void {
    const pane = this.panes.find(({ side }) => side === part?.side);
    if (!part || !pane) return;
    const { camera } = pane;
    const view = { left: 0, top: 0, right: camera.size.width, bottom: camera.size.height };
    const { x, y } = centreOf(boxAround(outlineOf(part)));
    if (!holds(view, apply(camera.matrix(), { x, y }))) pane.flyTo({ ...camera.aim, x, y });
  }

  /** Of the side that has the keyboard's focus, or else of both. `shift` is in pixels. */
  nudge(factor: number, shift: Point = { x: 0, y: 0 }): void {
    const focused = this.panes.filter((pane) => pane.element === document.activeElement);
    for (const pane of focused.length > 0 ? focused : this.panes) {
      const { width, height } = pane.camera.size;
      const from = centreOf({ left: 0, top: 0, right: width, bottom: height });
      pane.move(from, { x: from.x + shift.x, y: from.y + shift.y }, factor, false);
    }
  }

  private get assembling(): boolean {
    return this.assemblyColumn !== undefined;
  }

  private markingColumn(): string {
    const { settings } = this.app.progress;
    if (this.assemblyColumn !== undefined) return this.assemblyColumn;
    return settings.checkboxes.includes(settings.markWhenChecked) ? settings.markWhenChecked : "";
  }

  private repaint(): void {
    this.palette = undefined;
    for (const pane of this.panes) {
      pane.refresh("scene");
      pane.refresh("highlight");
    }
  }

  private orient(): void {
    for (const pane of this.panes) {
      pane.camera.orientation = orientationOf(pane.side, this.app.progress.settings);
      pane.moved();
    }
    this.arrange();
  }

  private litPoints(side: Side): Point[] {
    const { board, selection } = this.app;
    const { parts, focus, former } = selection.lit;
    const nets = new Set(selection.lit.nets);
    const tracks = board.layers.flatMap((layer) => layer.tracks.filter(({ net }) => nets.has(net)));
    return [
      ...(this.assembling && focus ? [focus] : parts)
        .filter((part) => part.side === side || part.pads.some((pad) => pad[side]))
        .flatMap(outlineOf),
      ...(former?.side === side ? outlineOf(former) : []),
      ...board.pads.filter(({ net }) => nets.has(net)),
      ...tracks.flatMap(cornersOf),
    ];
  }

  private listenTo(pane: Pane): void {
    const { board, progress } = this.app;
    const inspect = (at: Point, pixels: number): Hit => {
      const { camera, side, element } = pane;
      const reach = pixels / scaleOf(camera.matrix());
      const hit = pick(board, side, progress.settings, camera.toBoard(at), reach);
      const { left, top } = element.getBoundingClientRect();
      this.tooltip.show(side, hit, { x: left + at.x, y: top + at.y });
      return hit;
    };
    document.addEventListener("pointerdown", () => this.tooltip.hide());
    document.addEventListener("keydown", () => this.tooltip.hide());
    watchGestures(pane.element, {
      move: (from, to, factor, dragging) => {
        this.tooltip.hide();
        pane.move(from, to, factor, dragging && progress.settings.redrawOnDrag);
        if (dragging && !progress.settings.redrawOnDrag) pane.hold();
      },
      endDrag: () => pane.settle(),
      tap: (at, byTouch) => this.choose(inspect(at, byTouch ? slack.touch : slack.mouse)),
      hover: (at) => (at ? void inspect(at, slack.mouse) : this.tooltip.hide()),
      reset: () => pane.flyTo(pane.camera.home),
    });
  }

  /** Clicking again goes on to the next thing that is there: the part, the net, then other parts. */
  private choose({ pad, track, parts }: Hit): void {
    const { board, comparison, selection } = this.app;
    if (this.assembling) {
      if (parts[0]) this.picked.emit(parts[0]);
      return;
    }
    const net = hasNets(board) ? (pad ?? track)?.net : undefined;
    // Pads that belong to no component are kept in nameless parts, which mean nothing to a user.
    const named = parts.filter((part) => part.reference !== "" || !part.skipped);
    const options = named.map((part) => comparison?.litAt(part) ?? selection.withRow(part));
    if (net) options.splice(1, 0, { parts: [], nets: [net], pads: pad?.part && [pad] });
    const choices = [net, ...parts.map((part) => part.index)].join();
    const last = options[this.lastPick.turn];
    const { focus, nets } = selection.lit;
    const isAgain =
      choices === this.lastPick.choices && last?.focus === focus && last?.nets[0] === nets[0];
    this.lastPick = { choices, turn: isAgain ? (this.lastPick.turn + 1) % options.length : 0 };
    selection.choose(options[this.lastPick.turn] ?? nothing);
  }
}
