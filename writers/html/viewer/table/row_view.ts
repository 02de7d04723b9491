// One row of the table. Making the rows is much of the time to the first picture, so each is a copy
// of one blank row, and has no listeners of its own.
import { netName, shortName } from "../data/board";
import type { App } from "../state/app";
import { netColour } from "../state/settings";
import { iconButton } from "../ui/controls";
import { h, present } from "../ui/dom";
import { icon } from "../ui/icons";
import { cellContent, isOverlong, styleOf } from "./cell_text";
import type { Column } from "./columns";
import { editNote, hiddenHits, mixedMark, remarksOn } from "./remarks";
import type { Row } from "./row";

/** In parts. */
const longRow = 12;

export const rowId = (row: Row): string => `bomrow${row.index + 1}`;

export function blankRow({ listing, progress }: App): HTMLTableRowElement {
  const tickCell = () => h("td", { class: "tick" }, h("input", { type: "checkbox" }));
  const cells = listing.columns.flatMap((column) =>
    column.kind === "checkboxes"
      ? progress.settings.checkboxes.map(tickCell)
      : h("td", { class: styleOf(column) }),
  );
  const last =
    listing.mode === "netlist"
      ? h("td", { class: "colour" })
      : h("td", { class: "actions" }, h("button", { type: "button", class: "icon-button" }));
  return h("tr", {}, h("td", { class: "number" }), ...cells, last);
}

export class RowView {
  readonly element: HTMLTableRowElement;
  private readonly boxes = new Map<string, HTMLInputElement>();
  /** The first cell with text, which also holds the remarks. */
  private lead: Element | undefined;
  private note: HTMLElement | undefined;
  private noteButton: Element | null | undefined;
  private picker: HTMLInputElement | undefined;

  constructor(
    private readonly app: App,
    readonly row: Row,
    blank: HTMLTableRowElement,
  ) {
    const { parts, net } = row;
    const element = (this.element = blank.cloneNode(true) as HTMLTableRowElement);
    element.id = rowId(row);
    element.setAttribute("data-row", String(row.index));
    if (parts.length > 0 && parts.every((part) => !part.fitted)) element.classList.add("unfitted");
    if (parts.length > longRow) element.classList.add("long");

    let cell = element.firstElementChild;
    const nextCell = () => (cell = cell?.nextElementSibling ?? null) ?? h("td");
    cell?.append(String(row.index + 1));
    for (const column of app.listing.columns) {
      if (column.kind !== "checkboxes") this.fillText(nextCell(), column);
      else for (const name of app.progress.settings.checkboxes) this.fillTick(nextCell(), name);
    }
    if (net === undefined) {
      this.noteButton = nextCell().firstElementChild;
      this.noteButton?.setAttribute("aria-label", `Note on ${shortName(parts)}`);
    } else {
      nextCell().append(this.colourPicker(netName(app.board, net)));
    }
    this.lead?.append(...present([mixedMark(app, row), ...hiddenHits(app, row)]));
    this.update();
  }

  /** Shows the ticks, the note and the net's colour. */
  update(): void {
    const { board, progress } = this.app;
    const { parts, net = 0 } = this.row;
    const { markWhenChecked, checkboxes } = progress.settings;
    for (const [name, box] of this.boxes) {
      const ticked = progress.countTicked(name, parts);
      if (ticked === 0 && !box.checked && !box.indeterminate) continue;
      box.checked = ticked === parts.length;
      box.indeterminate = ticked > 0 && !box.checked;
      box.title = box.indeterminate ? `${ticked} of ${parts.length}` : "";
    }
    const isMarked =
      checkboxes.includes(markWhenChecked) &&
      progress.countTicked(markWhenChecked, parts) === (parts.length || -1);
    this.element.classList.toggle("checked", isMarked);
    const remarks = remarksOn(this.app, this.row);
    if (remarks !== "") this.note ??= this.lead?.appendChild(h("div", { class: "note" }));
    if (this.note) this.note.textContent = remarks;
    if (this.picker) {
      const colour = netColour(progress.settings, netName(board, net));
      this.picker.value = colour ?? "#ffb000";
      this.element.classList.toggle("coloured", colour !== undefined);
    }
  }

  /** For a row that is pointed at, lit or focused: only there does the note's button show. */
  wake(): void {
    if (this.noteButton?.childElementCount !== 0) return;
    this.noteButton.append(icon("note"));
    this.noteButton.setAttribute("title", "Write a note");
  }

  /** All of a checkbox's cell takes the click. */
  click(target: Element): void {
    const { app, row } = this;
    if (this.noteButton?.contains(target)) editNote(app, row);
    for (const [name, box] of this.boxes) {
      if (box.parentElement?.contains(target)) app.progress.toggle(name, row.parts);
    }
  }

  private fillText(cell: Element, column: Column): void {
    const { app, row } = this;
    const { columns, search } = app.listing;
    cell.append(cellContent(search, column, row));
    if (column.kind === "references" || column.kind === "field") this.lead ??= cell;
    if (column.title !== "Value") return;
    if (isOverlong(column, row)) cell.classList.add("overlong");
    // A narrow table shows the footprint below the value.
    const footprints = columns.find(({ title }) => title === "Footprint")?.texts(row) ?? [];
    cell.setAttribute("data-footprint", footprints.join(", "));
  }

  private fillTick(cell: Element, name: string): void {
    const { parts } = this.row;
    const box = cell.firstElementChild as HTMLInputElement;
    box.setAttribute("aria-label", `${name}: ${shortName(parts)}`);
    if (parts.every((part) => part.skipped)) box.remove();
    else this.boxes.set(name, box);
  }

  private colourPicker(net: string): HTMLElement {
    const { progress } = this.app;
    const recolour = (colour?: string) => {
      const others = Object.entries(progress.settings.netColors).filter(([name]) => name !== net);
      progress.set({ netColors: Object.fromEntries(colour ? [...others, [net, colour]] : others) });
    };
    const picker: HTMLInputElement = h("input", {
      type: "color",
      "aria-label": `Colour of ${net}`,
      oninput: () => recolour(picker.value),
      oncontextmenu: (event) => {
        event.preventDefault();
        recolour();
      },
    });
    this.picker = picker;
    const reset = iconButton(`Reset the colour of ${net}`, "close", () => recolour());
    return h("div", {}, picker, reset);
  }
}
