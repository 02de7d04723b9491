// The filter's language. Every term must match and `|` separates alternatives. A term is some text
// or a "quoted phrase"; `column:` before it looks in that column only, and `=` wants the whole cell.
// A quantity also finds the values that spell it in another way.
import type { Part } from "../data/board";
import type { Column } from "./columns";
import { isSameQuantity, quantityOf, wholeQuantityOf, type Quantity } from "./order";
import type { Row } from "./row";

interface Term {
  column: string | undefined;
  text: string;
  whole: boolean;
  quantity?: Quantity;
}

export type Searched = Pick<Column, "title" | "texts">;

const termPattern = /(?:("[^"]*"|[^\s:"|]+):\s*)?(=)?("[^"]*"?|[^\s|]*)/g;
/** The space in "100 nF". */
const gapInQuantity =
  /(?<=(?:^|[\s:=])[\d.,]+) (?=[pnu\u00b5\u03bcmk]?(?:f|h|hz|ohms?|\u03a9)(?:\s|$))/gi;

const unquoted = (text: string) => text.replace(/^"|"$/g, "");

function spells({ text, whole }: Term, cell: string): boolean {
  return whole ? cell.toLowerCase() === text : cell.toLowerCase().includes(text);
}

function amountsTo({ quantity, whole }: Term, title: string, cell: string, part?: Part): boolean {
  if (!quantity || title.toLowerCase() !== "value" || (whole && !wholeQuantityOf(cell))) {
    return false;
  }
  const pieces = [cell, ...cell.split(/[\s/_;]+/).slice(1)];
  return pieces.some((piece) => isSameQuantity(quantity, quantityOf(piece, part)));
}

function holds(term: Term, title: string, cell: string, part?: Part): boolean {
  const looksHere = term.column === undefined || term.column === title;
  return looksHere && (spells(term, cell) || amountsTo(term, title, cell, part));
}

const finds = (term: Term, column: Searched, row: Row) =>
  column.texts(row).some((text) => holds(term, column.title, text, row.parts[0]));

/** A column may be named by the beginning of its title. */
function termsIn(source: string, titles: string[]): Term[] {
  const find = (name: string) =>
    titles.find((title) => title.toLowerCase() === name) ??
    titles.find((title) => title.toLowerCase().startsWith(name));
  const joined = source.includes('"') ? source : source.replace(gapInQuantity, "");
  return [...joined.matchAll(termPattern)]
    .map(([all, name, equals, text = ""]): Term => {
      const column = name === undefined ? undefined : find(unquoted(name.toLowerCase()));
      // A colon after anything but a column's name is just text.
      if (name !== undefined && column === undefined) {
        return { column, text: all.toLowerCase(), whole: false };
      }
      const quantity = wholeQuantityOf(text);
      return { column, text: unquoted(text).toLowerCase(), whole: equals !== undefined, quantity };
    })
    .filter((term) => term.text !== "");
}

export class Search {
  private readonly alternatives: Term[][];

  constructor(
    query: string,
    private readonly shown: Searched[] = [],
    private readonly hidden: Searched[] = [],
  ) {
    const titles = [...shown, ...hidden].map((column) => column.title);
    const sources = query.match(/(?:"[^"]*"?|[^"|])+/g) ?? [];
    this.alternatives = sources.map((s) => termsIn(s, titles)).filter((terms) => terms.length > 0);
  }

  get isEmpty(): boolean {
    return this.alternatives.length === 0;
  }

  /**
   * An alternative looks in hidden columns only if the others have nothing for it. Otherwise C15
   * would also find every part that is sold as C1525.
   */
  filter(rows: Row[]): Row[] {
    if (this.isEmpty) return rows;
    const found = this.alternatives.flatMap((terms) => {
      const within = (columns: Searched[]) =>
        rows.filter((row) => terms.every((term) => columns.some((c) => finds(term, c, row))));
      const plain = within(this.shown);
      return plain.length > 0 ? plain : within([...this.shown, ...this.hidden]);
    });
    const kept = new Set(found);
    return rows.filter((row) => kept.has(row));
  }

  /** The hidden columns that explain why the row was found. */
  hiddenHits(row: Row): Searched[] {
    const inPlainSight = (term: Term) => this.shown.some((column) => finds(term, column, row));
    if (this.isEmpty || this.alternatives.some((terms) => terms.every(inPlainSight))) return [];
    const unseen = this.alternatives.flat().filter((term) => !inPlainSight(term));
    return [...new Set(unseen.flatMap((t) => this.hidden.find((c) => finds(t, c, row)) ?? []))];
  }

  hits(title: string, text: string): boolean {
    return this.alternatives.flat().some((term) => holds(term, title, text));
  }

  /** Cuts the text into pieces, of which every second one is a hit. */
  split(title: string, text: string): string[] {
    const terms = this.alternatives.flat().filter((term) => holds(term, title, text));
    const hits = terms
      .filter((term) => spells(term, text))
      .map((term) => term.text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    if (hits.length > 0) return text.split(new RegExp(`(${hits.join("|")})`, "i"));
    return terms.length > 0 ? ["", text] : [text];
  }
}
