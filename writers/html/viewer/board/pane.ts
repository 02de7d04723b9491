// The view of one side: its camera, and when its sheets are painted.
import { sideNames } from "../data/board";
import type { Side } from "../data/facts";
import { scaling, type Box, type Point } from "../data/plane";
import { h } from "../ui/dom";
import { Camera, type Aim, type Size } from "./camera";
import { Sheet, type Painter } from "./sheet";

export interface Painters {
  scene(): Painter;
  /** Nothing if nothing is selected. */
  highlight(): Painter | undefined;
}

// In milliseconds.
const restBeforePainting = 140;
const flightTime = 260;

export class Pane {
  readonly element: HTMLElement;
  readonly camera: Camera;
  /** The whole board, which shows wherever a moved picture leaves a gap. */
  private readonly overview = new Sheet("overview");
  private readonly scene = new Sheet("scene");
  private readonly highlight = new Sheet("highlight");
  private readonly stale = { overview: true, scene: true, highlight: true };
  /** The scene shows the whole board, and is copied to the overview when the view first moves. */
  private sceneIsOverview = false;
  private isBlank = true;
  private isPainting = false;
  private timer = 0;
  private flight = 0;

  constructor(
    readonly side: Side,
    extent: Box,
    private readonly painters: Painters,
  ) {
    this.camera = new Camera(extent, scaling(1), { width: 0, height: 0 });
    this.element = h(
      "div",
      {
        class: "pane",
        role: "img",
        tabindex: 0,
        "data-side": side,
        "aria-label": `${sideNames[side]} of the board`,
        "aria-busy": "true",
      },
      h("div", { class: "board" }, this.overview.element, this.scene.element),
      this.highlight.element,
      h("span", { class: "side-name" }, sideNames[side]),
    );
  }

  /** A pane that is new, or is being printed, paints at once. */
  resize({ width, height }: Size, atOnce: boolean): void {
    const { size } = this.camera;
    if (width === size.width && height === size.height) return;
    this.isBlank ||= atOnce || !this.isShown;
    this.camera.size = { width, height };
    this.moved();
    if (this.isBlank) void this.paint();
  }

  /** Paints again after a change to what the sheet shows. */
  refresh(sheet: "scene" | "highlight"): void {
    this.stale[sheet] = true;
    this.stale.overview ||= sheet === "scene";
    this.schedule(0);
  }

  /** With `keepPainting`, pictures follow each other while the view moves. */
  move(from: Point, to: Point, factor: number, keepPainting: boolean): void {
    cancelAnimationFrame(this.flight);
    this.flight = 0;
    this.camera.move(from, to, factor);
    if (!keepPainting) {
      this.moved();
      return;
    }
    this.follow();
    this.schedule(0);
  }

  /** Paints nothing until `settle` is called. */
  hold(): void {
    clearTimeout(this.timer);
  }

  settle(): void {
    this.schedule(0);
  }

  flyTo(to: Aim): void {
    const from = this.camera.aim;
    const began = performance.now();
    const jumps = this.isBlank || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const step = () => {
      const share = jumps ? 1 : Math.min((performance.now() - began) / flightTime, 1);
      const eased = 1 - (1 - share) ** 3;
      const mix = (a: number, b: number) => a + (b - a) * eased;
      const zoom = 1 / mix(1 / from.zoom, 1 / to.zoom);
      this.camera.aim = share < 1 ? { x: mix(from.x, to.x), y: mix(from.y, to.y), zoom } : to;
      this.flight = share < 1 ? requestAnimationFrame(step) : 0;
      this.moved();
      if (share === 1) this.schedule(0);
    };
    cancelAnimationFrame(this.flight);
    this.flight = 0;
    if (from.x !== to.x || from.y !== to.y || from.zoom !== to.zoom) step();
  }

  /** After a change to the camera. */
  moved(): void {
    this.follow();
    for (const sheet of [this.overview, this.scene, this.highlight]) sheet.cancel();
    this.schedule(restBeforePainting);
  }

  private get isShown(): boolean {
    return this.camera.size.width * this.camera.size.height > 0;
  }

  private follow(): void {
    const view = this.camera.matrix();
    if (this.sceneIsOverview) this.overview.copy(this.scene);
    this.sceneIsOverview = false;
    for (const sheet of [this.overview, this.scene, this.highlight]) sheet.follow(view);
    this.stale.scene = this.stale.highlight = true;
  }

  private schedule(delay: number): void {
    this.element.setAttribute("aria-busy", "true");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.paint(), delay);
  }

  /** Paints what is stale, until nothing is or the view moves. */
  private async paint(): Promise<void> {
    const { stale, painters } = this;
    if (this.isBlank && this.isShown) {
      this.isBlank = false;
      void this.paintSheet("scene", painters.scene(), true);
      void this.paintSheet("highlight", painters.highlight(), true);
      clearTimeout(this.timer);
    }
    if (this.isPainting) {
      this.schedule(0);
      return;
    }
    this.isPainting = true;
    let finished = this.isShown;
    while (finished && (stale.highlight || stale.scene || stale.overview)) {
      if (stale.highlight) finished = await this.paintSheet("highlight", painters.highlight());
      if (finished && stale.scene) finished = await this.paintSheet("scene", painters.scene());
      else if (finished && stale.overview) finished = await this.paintOverview();
    }
    this.isPainting = false;
    if (this.flight === 0 && (finished || !this.isShown)) {
      this.element.setAttribute("aria-busy", "false");
    }
  }

  private async paintSheet(name: "scene" | "highlight", painter?: Painter, atOnce = false) {
    const { camera } = this;
    this.stale[name] = false;
    if (!painter) this[name].clear();
    return !painter || this[name].paint(painter, camera.matrix(), camera.size, atOnce);
  }

  private async paintOverview(): Promise<boolean> {
    const { camera, overview } = this;
    const home = camera.matrix(camera.home);
    this.stale.overview = false;
    if (home.join() === camera.matrix().join()) {
      this.sceneIsOverview = true;
      return true;
    }
    const finished = await overview.paint(this.painters.scene(), home, camera.size, false);
    this.stale.overview ||= !finished;
    return finished;
  }
}
