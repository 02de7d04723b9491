// The table's header: sorting, moving and resizing columns, and ticking a whole one.
import type { App } from "../state/app";
import { h } from "../ui/dom";
import { watchDrag } from "../ui/drag";
import { icon } from "../ui/icons";
import { styleOf } from "./cell_text";
import { orderWithMove, type Column } from "./columns";
import { wantedWidths } from "./widths";

const narrowestColumn = 36;
/** Of a column that is added to frozen ones. */
const newColumn = 140;
const resizeStep = 16;

/** Widths that the user has dragged, in pixels, by header. */
export type Widths = Map<string, number>;

function cycleSort({ listing }: App, column: string): void {
  const { sort } = listing.query;
  if (sort?.column !== column) listing.ask({ sort: { column, descending: false } });
  else listing.ask({ sort: sort.descending ? undefined : { column, descending: true } });
}

function makeMovable({ board, progress }: App, cell: HTMLElement, id: string): void {
  let target: HTMLElement | null | undefined;
  const aim = (next: typeof target) => {
    target?.classList.remove("drop-target");
    target = next === cell ? undefined : next;
    target?.classList.add("drop-target");
  };
  watchDrag(cell, {
    mouseOnly: true,
    move: ({ clientX, clientY }) =>
      aim(document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>("th[data-column]")),
    end: () => {
      const to = target?.dataset.column;
      aim(undefined);
      if (to) progress.set({ columnOrder: orderWithMove(board, progress.settings, id, to) });
    },
  });
}

export const isFrozen = ({ listing }: App, widths: Widths): boolean =>
  listing.columns.some(({ title }) => widths.has(title));

/** From then on the columns keep their widths, so that an edge stays under the pointer. */
function freeze(header: Element | null, widths: Widths): void {
  const cells = [...(header?.querySelectorAll<HTMLElement>("th[data-title]") ?? [])];
  for (const [cell, { width }] of cells.map((c) => [c, c.getBoundingClientRect()] as const)) {
    widths.set(cell.dataset.title ?? "", width);
    cell.style.width = `${width}px`;
  }
  header?.closest("table")?.classList.add("frozen");
}

function resizer(cell: HTMLElement, title: string, widths: Widths): HTMLElement {
  const resize = (width: number) => {
    freeze(cell.parentElement, widths);
    widths.set(title, Math.max(width, narrowestColumn));
    cell.style.width = `${widths.get(title) ?? 0}px`;
    announce();
  };
  const announce = () => grip.setAttribute("aria-valuenow", String(cell.offsetWidth));
  const grip: HTMLElement = h("span", {
    class: "resizer",
    role: "separator",
    tabindex: 0,
    "aria-label": `Width of ${title}`,
    "aria-valuemax": screen.width,
    onfocus: () => announce(),
    onkeydown: (event) => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!direction) return;
      event.preventDefault();
      resize(cell.offsetWidth + direction * resizeStep);
    },
  });
  let start = { left: 0 };
  grip.addEventListener("pointerdown", () => (start = cell.getBoundingClientRect()));
  watchDrag(grip, { move: ({ clientX }) => resize(clientX - start.left) });
  return grip;
}

function tickHeader(app: App, name: string): HTMLElement {
  const toggleAll = () => app.progress.toggle(name, app.listing.parts);
  const label = h(
    "button",
    {
      type: "button",
      title: `${name}: double-click to tick or clear every row shown`,
      // A click that comes from the keyboard has no count.
      onclick: ({ detail }) => (detail === 0 ? toggleAll() : undefined),
    },
    name,
  );
  const cell = h("th", { class: "tick", scope: "col", ondblclick: toggleAll }, label);
  cell.style.setProperty("--letters", String(Math.min(name.length, 12)));
  return cell;
}

function sortHeader(app: App, column: Column, widths: Widths, wanted?: string): HTMLElement {
  const { sort } = app.listing.query;
  const order = sort?.column === column.id && (sort.descending ? "descending" : "ascending");
  const label = h(
    "button",
    { type: "button", "aria-label": column.title, onclick: () => cycleSort(app, column.id) },
    h("span", {}, column.kind === "quantity" ? "Qty" : column.title),
    order && icon(order === "ascending" ? "up" : "down"),
  );
  const cell = h("th", { class: styleOf(column), scope: "col", "aria-sort": order }, label);
  cell.dataset.title = column.title;
  const width = widths.get(column.title) ?? (isFrozen(app, widths) ? newColumn : 0);
  if (width) cell.style.width = `${width}px`;
  else if (wanted) cell.style.width = wanted;
  cell.append(resizer(cell, column.title, widths));
  return cell;
}

export function headerRow(app: App, widths: Widths): HTMLTableRowElement {
  const { listing, progress } = app;
  const isNetlist = listing.mode === "netlist";
  const wanted = wantedWidths(listing);
  const cells = listing.columns.flatMap((column) => {
    const own =
      column.kind === "checkboxes"
        ? progress.settings.checkboxes.map((name) => tickHeader(app, name))
        : [sortHeader(app, column, widths, wanted.get(column))];
    for (const cell of own) {
      cell.dataset.column = column.id;
      if (!isNetlist) makeMovable(app, cell, column.id);
    }
    return own;
  });
  const last = isNetlist
    ? h("th", { class: "colour", scope: "col" }, "Colour")
    : h("th", { class: "actions", scope: "col", "aria-label": "Notes" });
  return h("tr", {}, h("th", { class: "number", scope: "col" }, "#"), ...cells, last);
}
