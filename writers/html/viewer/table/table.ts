// The table. Its rows come in blocks, each of which is made when it first nears the view.
import type { App } from "../state/app";
import { h } from "../ui/dom";
import { headerRow, type Widths } from "./header";
import type { Row } from "./row";
import { RowView } from "./row_view";

const rowsPerBlock = 10;
/** In pixels, for a block that is not yet made. */
const guessedRowHeight = 40;

export class Table {
  readonly element: HTMLElement;
  private readonly table = h("table", { class: "bom", "aria-label": "Bill of materials" });
  private readonly head = h("thead");
  private readonly widths: Widths = new Map();
  private readonly watcher: IntersectionObserver;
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
      { root: this.element, rootMargin: "100px" },
    );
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

  private get columnCount(): number {
    return this.head.rows[0]?.cells.length ?? 1;
  }

  private wideRow(style: string, text: string): HTMLElement {
    return h("tr", { class: style }, h("td", { colspan: this.columnCount }, text));
  }

  private rebuild(): void {
    const { rows, columns, isSearching } = this.app.listing;
    const focused = document.activeElement?.closest<HTMLElement>("th")?.dataset.column;
    const header = headerRow(this.app, this.widths);
    this.head.replaceChildren(header);
    this.watcher.disconnect();
    this.views = new Map();
    this.blocks = Array.from({ length: Math.ceil(rows.length / rowsPerBlock) }, (_, block) => {
      const gap = this.wideRow("gap", "");
      const count = Math.min(rows.length - block * rowsPerBlock, rowsPerBlock);
      gap.style.height = `${count * guessedRowHeight}px`;
      return h("tbody", {}, gap);
    });
    const excuse = isSearching ? "Nothing matches the search." : "There are no parts to list.";
    const body = rows.length > 0 ? this.blocks : [h("tbody", {}, this.wideRow("empty", excuse))];
    const wideColumns = columns.filter(({ kind }) => ["references", "field"].includes(kind));
    this.table.style.setProperty("--wide-columns", String(wideColumns.length));
    this.table.replaceChildren(this.head, ...body);
    for (const block of this.blocks) this.watcher.observe(block);
    this.fill(0);
    if (this.element.isConnected) this.fillView();
    const cell = [...header.cells].find(({ dataset }) => focused && dataset.column === focused);
    cell?.querySelector("button")?.focus();
  }

  private fill(block: number): void {
    const { rows } = this.app.listing;
    const own = rows.slice(block * rowsPerBlock, (block + 1) * rowsPerBlock);
    if (block < 0 || own.some((row) => this.views.has(row))) return;
    const elements = own.flatMap((row) => {
      const view = new RowView(this.app, row);
      this.views.set(row, view);
      const isFirstUnfitted = row.unfitted && !rows[row.index - 1]?.unfitted;
      return isFirstUnfitted ? [this.wideRow("apart", "Not fitted"), view.element] : view.element;
    });
    this.blocks[block]?.replaceChildren(...elements);
    this.showSelection();
  }

  private showSelection(): void {
    for (const { element } of this.litViews) element.removeAttribute("aria-current");
    this.litViews = this.app.selection.rows.flatMap((row) => this.views.get(row) ?? []);
    for (const { element } of this.litViews) element.setAttribute("aria-current", "true");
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
    this.table.addEventListener("pointerleave", () => selection.stopPointing());
    this.table.addEventListener("mousedown", (event) => {
      if (event.shiftKey) event.preventDefault();
    });
    this.table.addEventListener("click", (event) => {
      const row = rowAt(event);
      if (!row) return;
      const onControl = (event.target as Element).closest("label, input, button, a") !== null;
      if (onControl && selection.rows.includes(row)) return;
      if (event.shiftKey) selection.extendTo(row);
      else if (event.ctrlKey || event.metaKey) selection.toggleRow(row);
      else selection.chooseRows([row]);
    });
  }
}
