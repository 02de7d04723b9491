// One row of the table.
import { netName, referencesText, shortName } from "../data/board";
import type { App } from "../state/app";
import { netColour } from "../state/settings";
import { iconButton } from "../ui/controls";
import { h, type Child } from "../ui/dom";
import { ask } from "../ui/overlays";
import { cellText, type Column } from "./columns";
import type { Row } from "./row";

export const rowId = (row: Row): string => `bomrow${row.index + 1}`;

/** Parts of the row that have different notes keep them apart. */
function editNote({ progress }: App, row: Row): void {
  const groups = [...progress.byNote(row.parts)];
  const editors = groups.map(([note, parts], i) => {
    const area = h("textarea", { rows: groups.length > 1 ? 2 : 4, autofocus: i === 0 }, note);
    if (groups.length === 1) area.setAttribute("aria-label", "Note");
    return { parts, area, label: h("label", {}, groups.length > 1 && referencesText(parts), area) };
  });
  const content = h("div", {}, ...editors.map(({ label }) => label));
  ask(`Note on ${shortName(row.parts)}`, content, {
    Save: () => {
      for (const { parts, area } of editors) progress.setNote(parts, area.value.trim());
    },
  });
}

/** The row's notes, below a warning for each part that has changed since it was ticked. */
function remarksOn({ progress }: App, { parts }: Row): string {
  const warnings = parts.flatMap((part) => {
    const former = progress.formerly(part);
    return former === undefined ? [] : `${part.reference} was ${former} when ticked`;
  });
  return [...new Set(warnings), progress.noteOn(parts)].filter(Boolean).join("\n");
}

export class RowView {
  readonly element: HTMLTableRowElement;
  private readonly boxes = new Map<string, HTMLInputElement>();
  private readonly note = h("div", { class: "note" });
  private picker: HTMLInputElement | undefined;

  constructor(
    private readonly app: App,
    readonly row: Row,
  ) {
    const unfitted = row.parts.length > 0 && row.parts.every((part) => !part.fitted);
    this.element = h(
      "tr",
      { id: rowId(row), class: unfitted && "unfitted", "data-row": row.index },
      h("td", { class: "number" }, String(row.index + 1)),
      ...app.listing.columns.flatMap((column) => this.cells(column)),
      row.net === undefined ? this.noteCell() : this.colourCell(netName(app.board, row.net)),
    );
    this.element.querySelector("td.references, td.field")?.append(this.note);
    this.update();
  }

  /** Shows the ticks, the note and the net's colour. */
  update(): void {
    const { board, progress } = this.app;
    const { parts, net = 0 } = this.row;
    const { markWhenChecked, checkboxes } = progress.settings;
    for (const [name, box] of this.boxes) {
      const ticked = progress.countTicked(name, parts);
      box.checked = ticked === parts.length;
      box.indeterminate = ticked > 0 && !box.checked;
      box.title = box.indeterminate ? `${ticked} of ${parts.length}` : "";
    }
    const isMarked =
      checkboxes.includes(markWhenChecked) &&
      progress.countTicked(markWhenChecked, parts) === (parts.length || -1);
    this.element.classList.toggle("checked", isMarked);
    this.note.textContent = remarksOn(this.app, this.row);
    if (this.picker) {
      const colour = netColour(progress.settings, netName(board, net));
      this.picker.value = colour ?? "#ffb000";
      this.element.classList.toggle("coloured", colour !== undefined);
    }
  }

  private cells(column: Column): HTMLElement[] {
    const { row } = this;
    if (column.kind === "checkboxes") {
      return this.app.progress.settings.checkboxes.map((name) => this.checkboxCell(name));
    }
    const text = column.kind === "references" ? referencesText(row.parts) : cellText(column, row);
    const isSearched = column.kind !== "quantity" && column.kind !== "pads";
    const pieces = isSearched ? this.app.listing.search.split(column.title, text) : [text];
    // A long name may break after each underscore.
    const breakable = (piece: string) => (piece.match(/[^_]*_|[^_]+/g) ?? []).flatMap(withBreak);
    const content = pieces.flatMap((piece, i) => (i % 2 ? h("mark", {}, piece) : breakable(piece)));
    const isLink = column.kind === "field" && /^(https?|file):\/\/\S+$/i.test(text);
    const link = { href: text, title: text, target: "_blank", rel: "noopener noreferrer" };
    const isValue = column.title === "Value";
    const holder = isLink ? h("a", link, ...content) : h("span", {}, ...content);
    return [h("td", { class: isValue ? "field value" : column.kind }, holder)];
  }

  private checkboxCell(name: string): HTMLElement {
    const { row } = this;
    if (row.unfitted) return h("td", { class: "tick" });
    const box = h("input", {
      type: "checkbox",
      "aria-label": `${name}: ${shortName(row.parts)}`,
      onchange: () => this.app.progress.toggle(name, row.parts),
    });
    this.boxes.set(name, box);
    return h("td", { class: "tick" }, h("label", {}, box));
  }

  private noteCell(): HTMLElement {
    const { app, row } = this;
    const edit = iconButton(`Note on ${shortName(row.parts)}`, "note", () => editNote(app, row));
    return h("td", { class: "actions" }, edit);
  }

  private colourCell(net: string): HTMLElement {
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
    return h("td", { class: "colour" }, h("div", {}, picker, reset));
  }
}

function withBreak(piece: string): Child[] {
  return piece.endsWith("_") ? [piece, h("wbr")] : [piece];
}
