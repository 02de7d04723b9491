// The text of a cell: where it may break, and what the search found in it.
import { runsOf } from "../data/references";
import { h, type Child } from "../ui/dom";
import { cellText, type Column } from "./columns";
import type { Row } from "./row";
import type { Search } from "./search";

/** In letters. A longer value or part number may break at its spaces. */
const longestUnbroken = 26;

/** A footprint of no more letters has room on one line. */
const longestPlainName = 14;
/** A longer value may reach over the footprint's column, rather than widen its own for all rows. */
const longestUsualValue = 17;

export function isOverlong(column: Column, row: Row): boolean {
  const [first] = row.parts;
  const text = (column.title === "Value" && first && column.field?.of(first)) || "";
  return text.length > longestUsualValue && (text.length <= longestUnbroken || !text.includes(" "));
}

export const isLink = (text: string): boolean => /^(https?|file):\/\/\S+$/i.test(text);

/** The class of a column's cells. */
export function styleOf({ kind, title }: Pick<Column, "kind" | "title">): string {
  const isSpecial = kind === "field" && ["Value", "Footprint"].includes(title);
  return isSpecial ? `field ${title.toLowerCase()}` : kind;
}

/** A browser would break a line after a hyphen or a slash. */
const unbroken = (text: string, content: Child[]): Child[] =>
  /^[\w.]*$/.test(text) ? content : [h("span", { class: "whole" }, ...content)];

const separated = (items: Child[][], gap: string) =>
  items.flatMap((item, i) => (i > 0 ? [gap, ...item] : item));

export function marked(search: Search, title: string, text: string): Child[] {
  if (search.isEmpty) return [text];
  return search.split(title, text).map((piece, i) => (i % 2 ? h("mark", {}, piece) : piece));
}

function references(search: Search, { title }: Column, { parts }: Row): Child[] {
  const runs = runsOf(parts).map(({ text, references }) => {
    const own = marked(search, title, text);
    const hidesHit = own.length === 1 && references.some((name) => search.hits(title, name));
    return unbroken(text, hidesHit ? [h("mark", {}, text)] : own);
  });
  return separated(runs, ", ");
}

/** A footprint's or a net's name may break after each underscore. */
function breakable(child: Child): Child[] {
  if (typeof child !== "string") return [child];
  return (child.match(/[^_]*_|[^_]+/g) ?? []).flatMap((piece) =>
    piece.endsWith("_") ? [piece, h("wbr")] : [piece],
  );
}

function words(search: Search, title: string, text: string): Child[] {
  const content = marked(search, title, text);
  if (text.length <= longestUnbroken) return unbroken(text, content);
  return content.flatMap((child) =>
    typeof child === "string"
      ? separated(
          child.split(" ").map((word) => unbroken(word, [word])),
          " ",
        )
      : [child],
  );
}

export function cellContent(search: Search, column: Column, row: Row): HTMLElement {
  const { kind, title } = column;
  if (kind === "references") return h("span", {}, ...references(search, column, row));
  const text = cellText(column, row);
  if (kind === "quantity" || kind === "pads") return h("span", {}, text);
  if (kind === "field" && isLink(text)) {
    const link = { href: text, title: text, target: "_blank", rel: "noopener noreferrer" };
    return h("a", link, ...marked(search, title, text));
  }
  if (kind === "net" || title === "Footprint") {
    const content = marked(search, title, text);
    return text.length > longestPlainName
      ? h("span", { title: text }, ...content.flatMap(breakable))
      : h("span", {}, ...content);
  }
  const texts = column.texts(row).map((own) => words(search, title, own));
  return h("span", { class: isOverlong(column, row) && "overlong" }, ...separated(texts, ", "));
}
