// The columns of the table, and what each shows for a row.
import { netName, type Board } from "../data/board";
import type { Settings } from "../state/settings";
import type { Row } from "./row";

export interface Column {
  /** Names it in the settings. The checkboxes move and hide as one column. */
  id: string;
  title: string;
  kind: "checkboxes" | "references" | "field" | "quantity" | "net" | "pads";
  /** Its different texts in that row. */
  texts(row: Row): string[];
}

export const cellText = (column: Column, row: Row): string => column.texts(row).join(", ");

export function netColumns(board: Board): Column[] {
  const pads = new Uint32Array(board.facts.nets.length);
  for (const pad of board.pads) pads[pad.net] = (pads[pad.net] ?? 0) + 1;
  return [
    { id: "net", title: "Net", kind: "net", texts: ({ net = 0 }) => [netName(board, net)] },
    { id: "pads", title: "Pads", kind: "pads", texts: ({ net = 0 }) => [String(pads[net])] },
  ];
}

/** Hidden ones too, in the user's order. */
export function partColumns(board: Board, settings: Settings): Column[] {
  const fields = board.facts.bom.columns.map((title, index): Column => ({
    id: ["checkboxes", "References", "Quantity"].includes(title) ? `${title} field` : title,
    title,
    kind: "field",
    texts: ({ parts }) => [...new Set(parts.map((p) => p.cells[index] ?? ""))].filter(Boolean),
  }));
  const columns: Column[] = [
    { id: "checkboxes", title: "Checkboxes", kind: "checkboxes", texts: () => [] },
    {
      id: "References",
      title: "References",
      kind: "references",
      texts: ({ parts }) => parts.map((part) => part.reference),
    },
    ...fields,
    {
      id: "Quantity",
      title: "Quantity",
      kind: "quantity",
      texts: ({ parts, unfitted }) => [String(unfitted ? 0 : parts.length * settings.batchSize)],
    },
  ];
  const rank = ({ id }: Column) => {
    const place = settings.columnOrder.indexOf(id);
    return place < 0 ? settings.columnOrder.length : place;
  };
  return columns.sort((a, b) => rank(a) - rank(b));
}

/** The setting that puts one column where another is. */
export function orderWithMove(board: Board, settings: Settings, id: string, to: string): string[] {
  const ids = partColumns(board, settings).map((column) => column.id);
  const target = ids.indexOf(to);
  ids.splice(ids.indexOf(id), 1);
  ids.splice(target, 0, id);
  return ids;
}
