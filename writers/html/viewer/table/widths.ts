// How wide the columns are. The browser fits each to what cannot break in it. These hints share out
// the rest, and stand in for the rows that are not yet made.
import { h } from "../ui/dom";
import { cellContent, isLink, isOverlong, styleOf } from "./cell_text";
import type { Column } from "./columns";
import type { Listing } from "./listing";
import type { Row } from "./row";

/** In letters. */
const widest = { field: 30, link: 16 };
/** The share of the rows whose text is to fit on one line. */
const fittingShare = 0.85;

const hasText = ({ kind }: Column) => kind === "references" || kind === "field";

/** Of the first part's text, or of the list of references. It runs over all rows, so it is rough. */
function lengthOf({ parts }: Row, { field }: Column): number {
  const [first] = parts;
  if (!first) return 0;
  if (!field) return parts.length * (first.reference.length + 2);
  const text = field.of(first);
  return text.length > widest.link && isLink(text) ? widest.link : text.length;
}

const lengthsOf = (rows: Row[], column: Column) => rows.map((row) => lengthOf(row, column));

function wantedWidth(listing: Listing, column: Column): string {
  const lengths = lengthsOf(listing.rows, column).sort((a, b) => a - b);
  if (column.kind === "references") {
    // A list may wrap, so it gets much room only in a wide table.
    return `min(${lengths.at(-1) ?? 0}ch + 2 * var(--padding), 45cqw - 180px)`;
  }
  const typical = lengths[Math.floor(fittingShare * lengths.length)] ?? 0;
  return `calc(${Math.min(typical, widest.field)}ch + 2 * var(--padding))`;
}

/** As CSS. The one column that is left out takes the room that remains. */
export function wantedWidths(listing: Listing): Map<Column, string> {
  const columns = listing.columns.filter(hasText);
  const elastic = columns.find(({ title }) => title === "Footprint") ?? columns.at(-1);
  return new Map(columns.filter((c) => c !== elastic).map((c) => [c, wantedWidth(listing, c)]));
}

/** Whether the few values that are long may reach over the footprint that follows them. */
export function letsValuesSpan({ columns, rows }: Listing): boolean {
  const value = columns.find(
    (c, i) => c.title === "Value" && columns[i + 1]?.title === "Footprint",
  );
  const overlong = rows.filter((row) => value && isOverlong(value, row));
  return overlong.length > 0 && overlong.length < (1 - fittingShare) * rows.length;
}

/** A row of no height with each field's longest text, so that columns stay put while scrolling. */
export function sizingRow(listing: Listing, checkboxes: number): HTMLElement {
  const cells = listing.columns.flatMap((column) => {
    if (column.kind === "checkboxes") return Array.from({ length: checkboxes }, () => h("td"));
    if (column.kind !== "field") return h("td");
    if (column.title === "Footprint") return h("td", { "data-style": styleOf(column) });
    const longest = (overlong: boolean) => {
      const rows = listing.rows.filter((row) => isOverlong(column, row) === overlong);
      const lengths = lengthsOf(rows, column);
      const row = rows[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b), 0))];
      return row && h("div", {}, cellContent(listing.search, column, row));
    };
    return h("td", { "data-style": styleOf(column) }, longest(false), longest(true));
  });
  return h("tfoot", { inert: true }, h("tr", {}, h("td"), ...cells, h("td")));
}
