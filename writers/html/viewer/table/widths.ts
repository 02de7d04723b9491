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

/** In letters: what all of a list needs, or what most of a field's texts do. */
function wantedLetters({ rows }: Listing, column: Column): number {
  const lengths = lengthsOf(rows, column).sort((a, b) => a - b);
  if (column.kind === "references") return lengths.at(-1) ?? 0;
  return Math.min(lengths[Math.floor(fittingShare * lengths.length)] ?? 0, widest.field);
}

/** As CSS. The one column that is left out takes the room that remains. */
export function wantedWidths(listing: Listing): Map<Column, string> {
  const columns = listing.columns.filter(hasText);
  const letters = columns.map((column) => wantedLetters(listing, column));
  const ofFields = letters.reduce((sum, own, i) => sum + (columns[i]?.field ? own : 0), 0);
  // A list may wrap, so it gets much room only in a wide table, or what the fields leave over.
  const roomForList = `max(45cqw - 180px, min(100cqw - 300px - ${ofFields}ch, 26ch))`;
  const elastic = columns.find(({ title }) => title === "Footprint") ?? columns.at(-1);
  const widths = columns.map((column, i) => {
    const whole = `${letters[i] ?? 0}ch + 2 * var(--padding)`;
    return [column, column.field ? `calc(${whole})` : `min(${whole}, ${roomForList})`] as const;
  });
  return new Map(widths.filter(([column]) => column !== elastic));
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
