// Assembly mode: one part at a time, in place of the table.
import { Locator } from "../board/locator";
import type { Stage } from "../board/stage";
import type { Part } from "../data/board";
import type { Change } from "../data/changes";
import type { Side } from "../data/facts";
import { boxAround, centreOf, outlineOf } from "../data/plane";
import type { App } from "../state/app";
import { Route } from "../state/route";
import { nothing } from "../state/selection";
import { placedColumn } from "../state/settings";
import { stepsOf } from "../state/steps";
import { partDetails, partHeading } from "./assembly_card";
import { button, iconButton, meter } from "./controls";
import { counted, h, present, type Child } from "./dom";
import { icon } from "./icons";
import { WakeLock } from "./wake_lock";

/** A larger group shows only this many of its parts, around the present one. */
const mostChips = 60;
const locatorSize = 800;
/** Saved progress has the ticks of rework under this name. */
const reworkColumn = "Reworked";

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
  private readonly wakeLock = new WakeLock();
  private isRework = false;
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
    return this.isRework ? reworkColumn : placedColumn(this.app.progress.settings);
  }

  /** Over the rows that the table shows, from the selected part on. A sorted table keeps its order. */
  start(): void {
    const { board, listing } = this.app;
    this.begin(stepsOf(board, listing.groups(), listing.query.sort !== undefined), false);
  }

  startRework(steps: Part[][]): void {
    this.begin(steps, true);
  }

  private begin(steps: Part[][], isRework: boolean): void {
    const { progress, selection } = this.app;
    this.isRework = isRework;
    this.buttons.place.lastElementChild?.replaceChildren(isRework ? "Done" : "Placed");
    const isPlaced = (part: Part) => progress.isTicked(this.column, part);
    const route = new Route(steps, isPlaced);
    const { focus, parts, former } = selection.choice;
    const old = this.changeOf(focus ?? former)?.before;
    const isOpen = (part: Part | undefined) => part && !isPlaced(part);
    const chosen = [...[old].filter(isOpen), focus, ...parts.filter(isOpen)];
    const first = chosen.find((part) => route.groupOf(part));
    if (first) route.goTo(first);
    else route.advance();
    this.undoFloor = progress.undoDepth;
    this.opener = document.activeElement;
    this.switchTo(route);
    this.show();
    this.buttons.place.focus();
  }

  stop(): void {
    this.switchTo(undefined);
    if (this.isRework) this.app.selection.choose(nothing);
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
    this.wakeLock.set(this.isActive);
    this.stage.setAssembling(route && this.column);
  }

  private show(): void {
    const { current, group = [] } = this.route ?? {};
    this.showCard();
    const isOld = this.changeOf(current)?.before === current;
    const lit = isOld
      ? { ...nothing, former: current }
      : { parts: group, nets: [], focus: current };
    this.app.selection.choose(current ? lit : nothing);
  }

  private changeOf(part: Part | undefined): Change | undefined {
    return this.isRework ? this.app.comparison?.changes.byPart.get(part) : undefined;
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
    const { app } = this;
    const { progress } = app;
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
    const place = `Group ${groups.indexOf(group) + 1} of ${groups.length}`;
    const done = `${group.filter(isPlaced).length} of ${group.length} ${this.isRework ? "done" : "placed"}`;
    return [
      partHeading(app, part, this.changeOf(part)),
      h(
        "div",
        { class: "details" },
        ...partDetails(app, part, this.changeOf(part)),
        h(
          "div",
          { class: "group" },
          h("h3", {}, `${place} · ${done}`),
          button("Skip group", undefined, () => this.skip(true), "quiet"),
        ),
        h("div", { class: "chips" }, ...chips),
      ),
      h("figure", {}, this.whereabouts(group, part)),
    ];
  }

  private whereabouts(group: Part[], part: Part): Child {
    const { stage, locators } = this;
    const { side } = part;
    const locator = locators.get(side) ?? new Locator(stage.look(side), stage.extent, locatorSize);
    locators.set(side, locator);
    return locator.picture(group, [centreOf(boxAround(outlineOf(part)))]);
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
    const allDone =
      route.groups.length > 0
        ? this.isRework
          ? "The rework is done"
          : "Every part is placed"
        : "There is nothing to place";
    return [
      h(
        "div",
        { class: "end", role: "status" },
        icon(left > 0 ? "skip" : "check"),
        h("p", {}, left > 0 ? `${counted(left, "part")} skipped` : allDone),
        left > 0
          ? button("Go through them", undefined, again)
          : button(
              this.app.comparison?.view.isOpen ? "Back to the changes" : "Back to the table",
              undefined,
              () => this.stop(),
            ),
      ),
    ];
  }
}
