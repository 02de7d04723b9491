// Assembly mode: one part at a time, in place of the table.
import { Locator } from "../board/locator";
import type { Stage } from "../board/stage";
import { sideNames, valueOf, type Part } from "../data/board";
import type { Side } from "../data/facts";
import { boxAround, centreOf, outlineOf } from "../data/plane";
import type { App } from "../state/app";
import { Route } from "../state/route";
import { nothing } from "../state/selection";
import { placedColumn } from "../state/settings";
import { button, iconButton, meter } from "./controls";
import { counted, h, present, type Child } from "./dom";
import { icon } from "./icons";

/** A larger group shows only this many of its parts, around the present one. */
const mostChips = 60;
/** A value of more letters is set smaller. */
const longValue = 10;
const locatorSize = 800;

export class Assembly {
  readonly element: HTMLElement;
  private readonly card = h("div", { class: "card" });
  private readonly bar = h("div");
  private readonly buttons = {
    undo: button("Undo", "undo", () => this.undo()),
    skip: button("Skip", "skip", () => this.skip()),
    place: button("Placed", "check", () => this.place(), "primary"),
  };
  private readonly locators = new Map<Side, Locator>();
  private route: Route | undefined;
  /** Undo stops here: earlier ticks were made in the table, which is out of sight. */
  private undoFloor = 0;
  private opener: Element | null = null;

  constructor(
    private readonly app: App,
    private readonly stage: Stage,
  ) {
    const leave = iconButton("Leave assembly mode", "close", () => this.stop());
    this.element = h(
      "section",
      { class: "assembly", "aria-label": "Assembly", hidden: true },
      h("header", {}, this.bar, leave),
      this.card,
      h("footer", {}, ...Object.values(this.buttons)),
    );
    stage.picked.on((part) => this.goTo(part));
    app.progress.workChanged.on(() => this.showCard());
    app.progress.watch(["boardRotation", "offsetBackRotation", "darkMode"], () => {
      this.forgetLocators();
      this.showCard();
    });
  }

  get isActive(): boolean {
    return this.route !== undefined;
  }

  private get canUndo(): boolean {
    return this.app.progress.undoDepth > this.undoFloor;
  }

  private get column(): string {
    return placedColumn(this.app.progress.settings);
  }

  /** Over the rows that the table shows, from the selected one on. */
  start(): void {
    const { listing, progress, selection } = this.app;
    const route = new Route(listing.groups(), (part) => progress.isTicked(this.column, part));
    route.advance(route.groupOf(selection.chosenParts[0]));
    this.undoFloor = progress.undoDepth;
    this.opener = document.activeElement;
    this.switchTo(route);
    this.show();
    this.buttons.place.focus();
  }

  stop(): void {
    this.switchTo(undefined);
    this.stage.fit();
    if (this.opener instanceof HTMLButtonElement) this.opener.focus();
  }

  place(): void {
    const { route } = this;
    if (!route?.current) return;
    this.app.progress.tick(this.column, [route.current], true);
    route.advance();
    this.show();
  }

  skip(wholeGroup = false): void {
    const { route } = this;
    if (!route?.current) return;
    route.pass(wholeGroup ? route.group : [route.current]);
    route.advance();
    this.show();
  }

  undo(): void {
    const part = this.canUndo ? this.app.progress.undo()?.parts[0] : undefined;
    if (part) this.goTo(part);
  }

  private goTo(part: Part): void {
    if (!this.route?.groupOf(part)) return;
    this.route.goTo(part);
    this.show();
  }

  private switchTo(route: Route | undefined): void {
    this.route = route;
    this.forgetLocators();
    this.element.hidden = !route;
    document.body.classList.toggle("assembling", this.isActive);
    this.stage.setAssembling(this.isActive);
  }

  private show(): void {
    const { current, group = [] } = this.route ?? {};
    this.showCard();
    this.app.selection.choose(current ? { parts: group, nets: [], focus: current } : nothing);
  }

  private showCard(): void {
    const { route, buttons, column } = this;
    if (!route) return;
    const { progress } = this.app;
    const parts = route.groups.flat();
    const placed = progress.countTicked(column, parts);
    this.bar.replaceChildren(meter(column, placed, parts.length));
    buttons.undo.disabled = !this.canUndo;
    buttons.skip.disabled = buttons.place.disabled = !route.current;
    const content = route.current
      ? this.partCard(route, route.current)
      : this.endCard(route, parts.length - placed);
    this.card.replaceChildren(...present(content));
  }

  private partCard({ group, groups }: Route, part: Part): Child[] {
    const { board, progress } = this.app;
    const isPlaced = (other: Part) => progress.isTicked(this.column, other);
    const first = Math.max(group.indexOf(part) - mostChips / 2, 0);
    const chips = group.slice(first, first + mostChips).map((other) => {
      const chip = button(other.reference, isPlaced(other) ? "check" : undefined, () =>
        this.goTo(other),
      );
      chip.classList.toggle("placed", isPlaced(other));
      chip.setAttribute("aria-current", String(other === part));
      return chip;
    });
    const firstPin = part.pads.find((pad) => pad.firstPin);
    const net = board.facts.nets[firstPin?.net ?? 0];
    const fields = board.facts.bom.columns
      .map((name, i) => [name, part.cells[i] ?? ""])
      .filter(([name]) => name !== "Value" && name !== "Footprint");
    const facts = [
      ["Footprint", part.footprint],
      ["Side", sideNames[part.side]],
      ["Pin 1", firstPin ? `Outlined on the board${net ? `; net ${net}` : ""}` : ""],
      ...fields,
      ["Note", progress.noteOn([part])],
    ].flatMap(([name, text]) => (text ? [h("dt", {}, name), h("dd", {}, text)] : []));
    const value = valueOf(board, part) || "No value";
    const place = `Group ${groups.indexOf(group) + 1} of ${groups.length}`;
    const done = `${group.filter(isPlaced).length} of ${group.length} placed`;
    return [
      h(
        "div",
        { class: "part", role: "status" },
        h("p", { class: "reference" }, part.reference),
        h("p", { class: value.length > longValue ? "value long" : "value" }, value),
      ),
      h("dl", {}, ...facts),
      h(
        "div",
        { class: "group" },
        h("h3", {}, `${place} · ${done}`),
        button("Skip group", undefined, () => this.skip(true), "quiet"),
      ),
      h("div", { class: "chips" }, ...chips),
      h("figure", {}, this.whereabouts(group, part)),
    ];
  }

  private whereabouts(group: Part[], part: Part): Child {
    const { stage, locators } = this;
    const { side } = part;
    const locator = locators.get(side) ?? new Locator(stage.look(side), stage.extent, locatorSize);
    locators.set(side, locator);
    const alongside = group.filter((other) => other.side === side);
    return locator.picture(alongside, [centreOf(boxAround(outlineOf(part)))]);
  }

  private forgetLocators(): void {
    for (const locator of this.locators.values()) locator.dispose();
    this.locators.clear();
  }

  private endCard(route: Route, left: number): Child[] {
    const again = () => {
      route.restart();
      this.show();
    };
    const allDone = route.groups.length > 0 ? "Every part is placed" : "There is nothing to place";
    return [
      h(
        "div",
        { class: "end", role: "status" },
        icon(left > 0 ? "skip" : "check"),
        h("p", {}, left > 0 ? `${counted(left, "part")} skipped` : allDone),
        left > 0
          ? button("Go through them", undefined, again)
          : button("Back to the table", undefined, () => this.stop()),
      ),
    ];
  }
}
