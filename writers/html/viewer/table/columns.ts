// The columns of the table, and what each shows for a row.
import { netName, type Board } from "../data/board";
import { fieldsOf, type Field } from "../data/fields";
import { withMember, type Settings } from "../state/settings";
import type { Row } from "./row";

export interface Column {
  /** Names it in the settings. The checkboxes move and hide as one column. */
  id: string;
  title: string;
  kind: "checkboxes" | "references" | "field" | "quantity" | "net" | "pads";
  field?: Field;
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
  const fields = fieldsOf(board).map((field): Column => {
    const { name } = field;
    return {
      id: ["checkboxes", "References", "Quantity"].includes(name) ? `${name} field` : name,
      title: name,
      kind: "field",
      field,
      texts: ({ parts }) => [...new Set(parts.map((part) => field.of(part)))].filter(Boolean),
    };
  });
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
      texts: ({ parts, apart }) => [
        String(apart === "unfitted" ? 0 : parts.length * settings.batchSize),
      ],
    },
  ];
  // A field that the order does not name comes last, or before a quantity that does.
  const order = settings.columnOrder;
  const unnamed = order.length - (order.at(-1) === "Quantity" ? 1.5 : 0);
  const rank = ({ id }: Column) => (order.includes(id) ? order.indexOf(id) : unnamed);
  return columns.sort((a, b) => rank(a) - rank(b));
}

export function isShown({ id, field }: Column, settings: Settings): boolean {
  return field?.isExtra
    ? settings.shownFields.includes(field.name)
    : !settings.hiddenColumns.includes(id);
}

/** The setting that shows or hides it. */
export function showingColumn(column: Column, settings: Settings, on: boolean): Partial<Settings> {
  return column.field?.isExtra
    ? { shownFields: withMember(settings.shownFields, column.field.name, on) }
    : { hiddenColumns: withMember(settings.hiddenColumns, column.id, !on) };
}

/** The setting that puts one column where another is. */
export function orderWithMove(board: Board, settings: Settings, id: string, to: string): string[] {
  const ids = partColumns(board, settings).map((column) => column.id);
  const target = ids.indexOf(to);
  ids.splice(ids.indexOf(id), 1);
  ids.splice(target, 0, id);
  return ids;
}
