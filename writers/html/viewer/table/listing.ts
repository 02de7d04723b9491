// The rows and columns that the table shows, after filters and sorting.
import { hasNets, netName, partsAt, type Board, type Part } from "../data/board";
import type { Mounting } from "../data/facts";
import type { Progress } from "../state/progress";
import type { Settings } from "../state/settings";
import { Signal } from "../state/signal";
import { cellText, netColumns, partColumns, type Column } from "./columns";
import { naturalOrder, quantityOf, quantityOrder } from "./order";
import type { Row } from "./row";
import { Search, type Cells } from "./search";

export interface Query {
  filter: string;
  lookup: string;
  mounting: Mounting;
  sort: { column: string; descending: boolean } | undefined;
}

type Cause = "mode" | "search" | "other";

function sorted(rows: Row[], column: Column, descending: boolean): Row[] {
  const isValue = column.kind === "field" && column.title.toLowerCase() === "value";
  const keyed = rows.map((row) => {
    const text = cellText(column, row);
    return { row, text, quantity: isValue ? quantityOf(text, row.parts[0]) : undefined };
  });
  keyed.sort((a, b) => {
    const order = quantityOrder(a.quantity, b.quantity) || naturalOrder(a.text, b.text);
    return Number(a.row.unfitted) - Number(b.row.unfitted) || (descending ? -order : order);
  });
  return keyed.map(({ row }) => row);
}

export class Listing {
  readonly changed = new Signal<Cause>();
  query: Query = { filter: "", lookup: "", mounting: "", sort: undefined };
  columns: Column[] = [];
  rows: Row[] = [];
  search = new Search("", []);
  private places = new Map<Part | number, Row>();

  constructor(
    private readonly board: Board,
    private readonly progress: Progress,
  ) {
    progress.watch(["bommode"], () => {
      this.query.sort = undefined;
      this.rebuild("mode");
    });
    progress.watch(
      ["canvaslayout", "checkboxes", "columnOrder", "hiddenColumns", "batchSize"],
      () => this.rebuild("other"),
    );
    this.rebuild("other");
  }

  get mode(): Settings["bommode"] {
    const { bommode } = this.progress.settings;
    return bommode === "netlist" && !hasNets(this.board) ? "grouped" : bommode;
  }

  get isSearching(): boolean {
    return !this.search.isEmpty || this.query.lookup.trim() !== "";
  }

  /** The fitted parts of all rows. */
  get parts(): Part[] {
    return this.rows.flatMap((row) => (row.unfitted ? [] : row.parts));
  }

  ask(changes: Partial<Query>): void {
    this.query = { ...this.query, ...changes };
    this.rebuild("filter" in changes || "lookup" in changes ? "search" : "other");
  }

  rowOf(partOrNet: Part | number): Row | undefined {
    return this.places.get(partOrNet);
  }

  /** The BOM's groups of fitted parts, under the filters that are set, whatever the mode. */
  groups(): Part[][] {
    const rows = this.mode === "grouped" ? this.rows : this.partRows(true);
    const shown = (part: Part) => part.fitted && (this.mode === "netlist" || this.places.has(part));
    return rows.map((row) => row.parts.filter(shown)).filter((parts) => parts.length > 0);
  }

  private shownColumns(): Column[] {
    const { settings } = this.progress;
    if (this.mode === "netlist") return netColumns(this.board);
    return partColumns(this.board, settings).filter(
      ({ id, kind }) =>
        !settings.hiddenColumns.includes(id) && (kind !== "quantity" || this.mode === "grouped"),
    );
  }

  private partRows(grouped: boolean): Row[] {
    const { board } = this;
    const side = this.progress.settings.canvaslayout;
    const lookup = this.query.lookup.trim().toLowerCase();
    const { mounting } = this.query;
    const wanted = (part: Part) =>
      (lookup === "" || part.reference.toLowerCase() === lookup) &&
      (mounting === "" || part.mounting === mounting);
    const groups = board.facts.bom[side].map((row) => partsAt(board, row).filter(wanted));
    const fitted = grouped ? groups : groups.flat().map((part) => [part]);
    const unfitted = board.parts
      .filter((part) => part.skipped && !part.fitted && side.includes(part.side) && wanted(part))
      .sort((a, b) => naturalOrder(a.reference, b.reference));
    return [
      ...fitted.map((parts) => ({ index: 0, parts, unfitted: false })),
      ...unfitted.map((part) => ({ index: 0, parts: [part], unfitted: true })),
    ].filter((row) => row.parts.length > 0);
  }

  /** The reference lookup narrows them to the nets of that part. */
  private netRows(): Row[] {
    const { board } = this;
    const lookup = this.query.lookup.trim().toLowerCase();
    const pads = board.pads.filter((pad) => pad.part?.reference.toLowerCase() === lookup);
    const nets = lookup === "" ? board.facts.nets.keys() : new Set(pads.map((pad) => pad.net));
    return [...nets]
      .sort((a, b) => Number(!a) - Number(!b) || naturalOrder(netName(board, a), netName(board, b)))
      .map((net) => ({ index: 0, parts: [], net, unfitted: false }));
  }

  private rebuild(cause: Cause): void {
    this.columns = this.shownColumns();
    const searched = this.columns.filter((c) => ["references", "field", "net"].includes(c.kind));
    const cellsOf = (row: Row): Cells => [
      ...searched.map((column): Cells[number] => [column.title, column.texts(row)]),
      ["Notes", [this.progress.noteOn(row.parts)]],
    ];
    this.search = new Search(this.query.filter, [...searched.map((c) => c.title), "Notes"]);

    let rows = this.mode === "netlist" ? this.netRows() : this.partRows(this.mode === "grouped");
    if (!this.search.isEmpty) rows = rows.filter((row) => this.search.matches(cellsOf(row)));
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
