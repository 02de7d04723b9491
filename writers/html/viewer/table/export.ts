// The table as it is shown, as text.
import { mixedNumbersOf } from "../data/fields";
import type { App } from "../state/app";
import { cellText } from "./columns";

function cellsOf({ board, listing, progress }: App): string[][] {
  const { checkboxes } = progress.settings;
  const { columns, rows } = listing;
  const header = columns.flatMap((c) => (c.kind === "checkboxes" ? checkboxes : c.title));
  const body = rows.map((row) => {
    const isTicked = (name: string) => progress.countTicked(name, row.parts) === row.parts.length;
    return columns.flatMap((column) =>
      column.kind === "checkboxes"
        ? checkboxes.map((name) => (isTicked(name) ? "✓" : ""))
        : cellText(column, row),
    );
  });
  const notes = rows.map(({ parts }) =>
    [
      parts.some((part) => !part.fitted) && "Not fitted",
      mixedNumbersOf(board, parts).length > 0 && "Different part numbers",
      progress.noteOn(parts),
    ]
      .filter(Boolean)
      .join("; "),
  );
  const hasNotes = notes.some(Boolean);
  return [
    ["#", ...header, ...(hasNotes ? ["Notes"] : [])],
    ...body.map((cells, i) => [String(i + 1), ...cells, ...(hasNotes ? [notes[i] ?? ""] : [])]),
  ];
}

/** A spreadsheet would take it for a formula. Names such as +5V and -12V are harmless. */
function inert(cell: string): string {
  return /^\s*([=@]|[+-].*[(|!])/s.test(cell) ? `'${cell}` : cell;
}

export function tabbedText(app: App): string {
  const plain = (cell: string) => inert(cell).replace(/[\t\r\n]+/g, " ");
  return cellsOf(app)
    .map((cells) => `${cells.map(plain).join("\t")}\n`)
    .join("");
}

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function csvText(app: App): string {
  const quoted = (cell: string) => `"${inert(cell).replaceAll('"', '""')}"`;
  const lines = cellsOf(app).map((cells) => `${cells.map(quoted).join(",")}\r\n`);
  return `\ufeff${lines.join("")}`;
}
