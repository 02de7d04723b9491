// What is lit on the board. Pointing at a row lights it for the while; any other choice stays.
import type { Pad, Part } from "../data/board";
import type { Listing } from "../table/listing";
import type { Row } from "../table/row";
import { Signal } from "./signal";

export interface Lit {
  parts: Part[];
  nets: number[];
  /** The part among them that was picked on the board, or is to be placed next. */
  focus?: Part;
  /** The pads that a link led to or came from. */
  pads?: Pad[];
  /** A part of the earlier revision, shown where it was. */
  former?: Part;
}

export const nothing: Lit = { parts: [], nets: [] };

export const isEmpty = ({ parts, nets, former }: Lit): boolean =>
  parts.length + nets.length === 0 && !former;

function litBy(rows: Row[]): Lit {
  return { parts: rows.flatMap((row) => row.parts), nets: rows.flatMap((row) => row.net ?? []) };
}

export class Selection {
  lit = nothing;
  /** The rows of the table that hold something lit. */
  rows: Row[] = [];
  readonly changed = new Signal();
  /** Comes before `changed` when the user makes a choice. */
  readonly choosing = new Signal<Lit>();
  /** Follows `changed` when the user has made a choice, rather than pointed. */
  readonly chosen = new Signal();
  private kept = nothing;

  constructor(private readonly listing: Listing) {
    listing.changed.on((cause) => {
      const first = listing.rows[0];
      if (cause === "mode") this.choose(nothing);
      else if (cause === "search") this.chooseRows(first && listing.isSearching ? [first] : []);
      else this.rows = this.rowsOf(this.lit);
    });
  }

  /** Not what is only pointed at. */
  get choice(): Lit {
    return this.kept;
  }

  /** The lit parts that the table shows. A side or a filter may have hidden others since. */
  get listedParts(): Part[] {
    return this.lit.parts.filter((part) => this.listing.rowOf(part));
  }

  choose(lit: Lit): void {
    this.kept = lit;
    this.choosing.emit(lit);
    this.light(lit);
    this.chosen.emit();
  }

  /** Lights the part's row, with the part as its focus. */
  withRow(focus: Part): Lit {
    return { parts: this.listing.rowOf(focus)?.parts ?? [focus], nets: [], focus };
  }

  chooseRows(rows: Row[]): void {
    this.choose(litBy(rows));
  }

  toggleRow(row: Row): void {
    const rows = this.rowsOf(this.kept);
    this.chooseRows(rows.includes(row) ? rows.filter((other) => other !== row) : [...rows, row]);
  }

  /** Chooses every row from the first one chosen up to this one. */
  extendTo(row: Row): void {
    const from = (this.rowsOf(this.kept)[0] ?? row).index;
    const range = this.listing.rows.slice(Math.min(from, row.index), Math.max(from, row.index) + 1);
    this.chooseRows(from > row.index ? range.reverse() : range);
  }

  /** The row that is `by` rows from the last one lit, round the ends of the table. */
  neighbour(by: 1 | -1): Row | undefined {
    const { rows } = this.listing;
    const from = this.rows.at(-1)?.index ?? (by > 0 ? -1 : 0);
    return rows[(from + by + rows.length) % rows.length];
  }

  step(by: 1 | -1): void {
    const row = this.neighbour(by);
    if (row) this.chooseRows([row]);
  }

  point(row: Row): void {
    const isLit = this.rows.length === 1 && this.rows[0] === row;
    if (!isLit && this.rowsOf(this.kept).length < 2) this.light(litBy([row]));
  }

  stopPointing(): void {
    if (!isEmpty(this.kept) && this.lit !== this.kept) this.light(this.kept);
  }

  private rowsOf({ parts, nets }: Lit): Row[] {
    return [...new Set([...parts, ...nets].flatMap((item) => this.listing.rowOf(item) ?? []))];
  }

  private light(lit: Lit): void {
    this.lit = lit;
    this.rows = this.rowsOf(lit);
    this.changed.emit();
  }
}
