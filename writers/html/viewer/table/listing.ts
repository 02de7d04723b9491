// The rows and columns that the table shows, after filters and sorting.
import { groupedBy, hasNets, netName, partsAt, type Board, type Part } from "../data/board";
import type { Mounting } from "../data/facts";
import { fieldsOf } from "../data/fields";
import type { Progress } from "../state/progress";
import type { Settings } from "../state/settings";
import { Signal } from "../state/signal";
import { cellText, isShown, netColumns, partColumns, type Column } from "./columns";
import { naturalOrder, quantityOf, quantityOrder } from "./order";
import type { Row } from "./row";
import { Search } from "./search";

export interface Query {
  filter: string;
  lookup: string;
  mounting: Mounting;
  sort: { column: string; descending: boolean } | undefined;
}

type Cause = "mode" | "search" | "other";

const sections = ["", "unfitted", "unnamed", "padless"];
const sectionOrder = (a: Row, b: Row) => sections.indexOf(a.apart) - sections.indexOf(b.apart);

function sorted(rows: Row[], column: Column, descending: boolean): Row[] {
  const isValue = column.kind === "field" && column.title.toLowerCase() === "value";
  const keyed = rows.map((row) => {
    const text = cellText(column, row);
    return { row, text, quantity: isValue ? quantityOf(text, row.parts[0]) : undefined };
  });
  keyed.sort((a, b) => {
    const order = quantityOrder(a.quantity, b.quantity) || naturalOrder(a.text, b.text);
    return sectionOrder(a.row, b.row) || (descending ? -order : order);
  });
  return keyed.map(({ row }) => row);
}

export class Listing {
  readonly changed = new Signal<Cause>();
  query: Query = { filter: "", lookup: "", mounting: "", sort: undefined };
  columns: Column[] = [];
  rows: Row[] = [];
  search = new Search("");
  private places = new Map<Part | number, Row>();

  constructor(
    private readonly board: Board,
    private readonly progress: Progress,
  ) {
    progress.watch(["bommode"], () => {
      this.query.sort = undefined;
      this.rebuild("mode");
    });
    const rebuild = () => this.rebuild("other");
    progress.watch(["canvaslayout", "checkboxes", "batchSize", "groupedFields"], rebuild);
    progress.watch(["columnOrder", "hiddenColumns", "shownFields"], rebuild);
    this.rebuild("other");
  }

  get mode(): Settings["bommode"] {
    const { bommode } = this.progress.settings;
    return bommode === "netlist" && !hasNets(this.board) ? "grouped" : bommode;
  }

  get isSearching(): boolean {
    return !this.search.isEmpty || this.query.lookup.trim() !== "";
  }

  /** Those of all rows that are not listed apart. */
  get parts(): Part[] {
    return this.rows.flatMap((row) => (row.apart ? [] : row.parts));
  }

  ask(changes: Partial<Query>): void {
    this.query = { ...this.query, ...changes };
    this.rebuild("filter" in changes || "lookup" in changes ? "search" : "other");
  }

  rowOf(partOrNet: Part | number): Row | undefined {
    return this.places.get(partOrNet);
  }

  /** The BOM's groups of parts to place, under the filters that are set, whatever the mode. */
  groups(): Part[][] {
    const rows = this.mode === "grouped" ? this.rows : this.partRows(true);
    const shown = (part: Part) => part.fitted && (this.mode === "netlist" || this.places.has(part));
    return rows
      .map((row) => (row.apart ? [] : row.parts.filter(shown)))
      .filter((parts) => parts.length > 0);
  }

  /** Splits a group of the BOM by the fields that the user groups by. */
  private splitter(): (parts: Part[]) => Part[][] {
    const { groupedFields } = this.progress.settings;
    const fields = fieldsOf(this.board).filter(({ name }) => groupedFields.includes(name));
    const keyOf = (part: Part) => fields.map((f) => f.of(part).trim().toLowerCase()).join("\n");
    return (parts) => (fields.length > 0 ? [...groupedBy(parts, keyOf).values()] : [parts]);
  }

  private partRows(grouped: boolean): Row[] {
    const { board } = this;
    const side = this.progress.settings.canvaslayout;
    const lookup = this.query.lookup.trim().toLowerCase();
    const { mounting } = this.query;
    const wanted = (part: Part) =>
      (lookup === "" || part.reference.toLowerCase() === lookup) &&
      (mounting === "" || part.mounting === mounting);
    const split = grouped ? this.splitter() : (parts: Part[]) => parts.map((part) => [part]);
    const listed = board.facts.bom[side]
      .map((row) => partsAt(board, row).filter((p) => p.apart !== "unfitted" && wanted(p)))
      .flatMap((parts) => [...groupedBy(parts, (part) => part.apart).values()].flatMap(split));
    const unfitted = board.parts
      .filter((part) => part.apart === "unfitted" && side.includes(part.side) && wanted(part))
      .sort((a, b) => naturalOrder(a.reference, b.reference));
    return [...listed, ...unfitted.map((part) => [part])]
      .map((parts): Row => ({ index: 0, parts, apart: parts[0]?.apart ?? "" }))
      .sort(sectionOrder);
  }

  /** The reference lookup narrows them to the nets of that part. */
  private netRows(): Row[] {
    const { board } = this;
    const lookup = this.query.lookup.trim().toLowerCase();
    const pads = board.pads.filter((pad) => pad.part?.reference.toLowerCase() === lookup);
    const nets = lookup === "" ? board.facts.nets.keys() : new Set(pads.map((pad) => pad.net));
    return [...nets]
      .sort((a, b) => Number(!a) - Number(!b) || naturalOrder(netName(board, a), netName(board, b)))
      .map((net) => ({ index: 0, parts: [], net, apart: "" }));
  }

  private rebuild(cause: Cause): void {
    const { board, progress, mode } = this;
    const { settings } = progress;
    const all = mode === "netlist" ? netColumns(board) : partColumns(board, settings);
    this.columns = all.filter(
      (c) =>
        mode === "netlist" ||
        (isShown(c, settings) && (c.kind !== "quantity" || mode === "grouped")),
    );
    const searched = all.filter(({ kind }) => ["references", "field", "net"].includes(kind));
    const notes = { title: "Notes", texts: ({ parts }: Row) => [progress.noteOn(parts)] };
    this.search = new Search(
      this.query.filter,
      [...searched.filter((column) => this.columns.includes(column)), notes],
      searched.filter((column) => !this.columns.includes(column)),
    );

    const unfiltered = mode === "netlist" ? this.netRows() : this.partRows(mode === "grouped");
    const rows = this.search.filter(unfiltered);
    const { sort } = this.query;
    const column = this.columns.find(({ id }) => id === sort?.column);
    this.rows = sort && column ? sorted(rows, column, sort.descending) : rows;

    this.places = new Map();
    this.rows.forEach((row, index) => {
      row.index = index;
      for (const item of row.net === undefined ? row.parts : [row.net]) this.places.set(item, row);
    });
    this.changed.emit(cause);
  }
}
