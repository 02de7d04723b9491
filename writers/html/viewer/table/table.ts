// The table. Its rows come in blocks, each of which is made when it first nears the view.
import type { App } from "../state/app";
import { h } from "../ui/dom";
import { headerRow, isFrozen, type Widths } from "./header";
import type { Row } from "./row";
import { blankRow, RowView } from "./row_view";
import { letsValuesSpan, sizingRow } from "./widths";

const rowsPerBlock = 7;
/** In pixels, for a block that is not yet made. */
const guessedRowHeight = 35;
/** In pixels: the bars above and below the table. */
const barsHeight = 175;

const sectionTitles = {
  unfitted: "Not fitted",
  unnamed: "No reference",
  padless: "Nothing to solder",
};

function whyEmpty({ board, listing }: App): string {
  if (listing.isSearching) return "Nothing matches the search.";
  if (board.parts.some((part) => part.reference !== "")) return "There are no parts to list.";
  return (
    "This file names no parts, so there is nothing to list. For a set of Gerber files, put its " +
    "placement file and its BOM in the same folder or zip."
  );
}

export class Table {
  readonly element: HTMLElement;
  private readonly table = h("table", { class: "bom", "aria-label": "Bill of materials" });
  private readonly head = h("thead");
  private readonly widths: Widths = new Map();
  private readonly watcher: IntersectionObserver;
  private blank = h("tr");
  private blocks: HTMLElement[] = [];
  private views = new Map<Row, RowView>();
  private litViews: RowView[] = [];

  constructor(private readonly app: App) {
    const { listing, progress, selection } = app;
    this.element = h("div", { class: "table-scroller" }, this.table);
    this.watcher = new IntersectionObserver(
      (entries) => {
        for (const { isIntersecting, target } of entries) {
          if (isIntersecting) this.fill(this.blocks.indexOf(target as HTMLElement));
        }
      },
      { root: this.element, rootMargin: "300px" },
    );
    // Cells that stick to the edge cost the browser a layer each, so they stick only where needed.
    const overflow = new ResizeObserver(() => {
      const { classList, scrollWidth, clientWidth } = this.element;
      classList.toggle("overflowing", scrollWidth > clientWidth);
    });
    for (const element of [this.element, this.table]) overflow.observe(element);
    new ResizeObserver(() => requestAnimationFrame(() => this.fillView())).observe(this.element);
    this.element.addEventListener("scroll", () => this.watchScrolling(), { once: true });
    this.listenToPointer();
    const update = () => this.views.forEach((view) => view.update());
    progress.workChanged.on(update);
    progress.watch(["markWhenChecked", "netColors"], update);
    listing.changed.on(() => this.rebuild());
    selection.changed.on(() => this.showSelection());
    selection.chosen.on(() => this.reveal(selection.rows.at(-1)));
    addEventListener("beforeprint", () => this.blocks.forEach((_, block) => this.fill(block)));
    this.rebuild();
  }

  /** Makes the rows that are in view now, where the watcher would leave them for the next frame. */
  fillView(): void {
    const { top, bottom } = this.element.getBoundingClientRect();
    for (const [block, element] of this.blocks.entries()) {
      const box = element.getBoundingClientRect();
      if (box.top >= bottom) break;
      if (box.bottom > top) this.fill(block);
    }
  }

  /** From now on, rows are made a little before they come into view. */
  private watchScrolling(): void {
    for (const block of this.blocks) this.watcher.observe(block);
  }

  private get columnCount(): number {
    return this.head.rows[0]?.cells.length ?? 1;
  }

  private wideRow(style: string, text: string): HTMLElement {
    return h("tr", { class: style }, h("td", { colspan: this.columnCount }, text));
  }

  private rebuild(): void {
    const { listing, progress } = this.app;
    const { rows } = listing;
    const focused = document.activeElement?.closest<HTMLElement>("th")?.dataset.column;
    const header = headerRow(this.app, this.widths);
    this.head.replaceChildren(header);
    this.watcher.disconnect();
    this.views = new Map();
    this.blank = blankRow(this.app);
    const blankBlock = h("tbody", {}, this.wideRow("gap", ""));
    blankBlock.firstElementChild?.setAttribute(
      "style",
      `height: ${rowsPerBlock * guessedRowHeight}px`,
    );
    this.blocks = Array.from(
      { length: Math.ceil(rows.length / rowsPerBlock) },
      () => blankBlock.cloneNode(true) as HTMLElement,
    );
    const body =
      rows.length > 0 ? this.blocks : [h("tbody", {}, this.wideRow("empty", whyEmpty(this.app)))];
    const { classList } = this.table;
    classList.toggle("spanning", letsValuesSpan(listing));
    classList.toggle("searching", listing.isSearching);
    classList.toggle("frozen", isFrozen(this.app, this.widths));
    classList.toggle(
      "valued",
      listing.columns.some(({ title }) => title === "Value"),
    );
    const sizing = sizingRow(listing, progress.settings.checkboxes.length);
    this.table.replaceChildren(this.head, ...body, ...(rows.length > rowsPerBlock ? [sizing] : []));
    // Each round of filling lays the whole table out again, so the first is meant to be enough.
    const likelyInView = (innerHeight - barsHeight) / guessedRowHeight / rowsPerBlock;
    for (let block = 0; block < Math.max(likelyInView, 1); block++) this.fill(block);
    if (this.element.isConnected) {
      this.fillView();
      this.watchScrolling();
    }
    const cell = [...header.cells].find(({ dataset }) => focused && dataset.column === focused);
    cell?.querySelector("button")?.focus();
  }

  private fill(block: number): void {
    const { rows } = this.app.listing;
    const own = rows.slice(block * rowsPerBlock, (block + 1) * rowsPerBlock);
    if (block < 0 || own.length === 0 || own.some((row) => this.views.has(row))) return;
    const elements = own.flatMap((row) => {
      const view = new RowView(this.app, row, this.blank);
      this.views.set(row, view);
      const { apart } = row;
      if (!apart || apart === rows[row.index - 1]?.apart) return view.element;
      return [this.wideRow("apart", sectionTitles[apart]), view.element];
    });
    this.blocks[block]?.replaceChildren(...elements);
    this.showSelection();
  }

  private showSelection(): void {
    for (const { element } of this.litViews) element.removeAttribute("aria-current");
    this.litViews = this.app.selection.rows.flatMap((row) => this.views.get(row) ?? []);
    for (const view of this.litViews) {
      view.element.setAttribute("aria-current", "true");
      view.wake();
    }
  }

  private reveal(row: Row | undefined): void {
    if (!row) return;
    // Its neighbours too, or they would push it out of view as they grow.
    for (const near of [-1, 0, 1]) this.fill(Math.floor(row.index / rowsPerBlock) + near);
    const element = this.views.get(row)?.element;
    element?.scrollIntoView({ block: "nearest" });
    // The focus comes along, or Space would tick a row that is no longer the selected one.
    const cell = document.activeElement?.closest<HTMLTableCellElement>(
      "tr:not([aria-current]) > td",
    );
    if (!cell || !this.table.contains(cell)) return;
    const control = element?.cells[cell.cellIndex]?.querySelector<HTMLElement>("input, button, a");
    if (control) control.focus();
    else (document.activeElement as HTMLElement).blur();
  }

  private listenToPointer(): void {
    const { listing, progress, selection } = this.app;
    const rowAt = ({ target }: Event) => {
      const index = (target as Element).closest<HTMLElement>("[data-row]")?.dataset.row;
      return index === undefined ? undefined : listing.rows[Number(index)];
    };
    let last = "";
    this.table.addEventListener("pointermove", (event) => {
      // Scrolling under a resting pointer also sends this.
      const hasMoved = last !== (last = `${event.clientX},${event.clientY}`);
      const points = event.pointerType !== "touch" && !progress.settings.highlightRowOnClick;
      const row = rowAt(event);
      if (row && hasMoved && points) selection.point(row);
    });
    this.table.addEventListener("keyup", (event) => {
      const row = event.key === "Tab" ? rowAt(event) : undefined;
      if (row && !selection.rows.includes(row)) selection.chooseRows([row]);
    });
    for (const type of ["pointerover", "focusin"]) {
      this.table.addEventListener(type, (event) => {
        const row = rowAt(event);
        if (row) this.views.get(row)?.wake();
      });
    }
    this.table.addEventListener("pointerleave", () => selection.stopPointing());
    this.table.addEventListener("mousedown", (event) => {
      if (event.shiftKey) event.preventDefault();
    });
    this.table.addEventListener("click", (event) => {
      const row = rowAt(event);
      if (!row) return;
      this.views.get(row)?.click(event.target as Element);
      const onControl = (event.target as Element).closest(".tick, input, button, a") !== null;
      if (onControl && selection.rows.includes(row)) return;
      const only = row.parts.length === 1 ? row.parts[0] : undefined;
      if (event.shiftKey) selection.extendTo(row);
      else if (event.ctrlKey || event.metaKey) selection.toggleRow(row);
      else if (!onControl && only) selection.choose(selection.withRow(only));
      else selection.chooseRows([row]);
    });
  }
}
