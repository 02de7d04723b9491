// The parts' fields: the BOM's columns, and all others that the page carries.
import type { Board, Part } from "./board";
import type { MixedNumber } from "./facts";

export interface Field {
  name: string;
  /** It is no column of the BOM, and shows only if the user adds it. */
  isExtra: boolean;
  isPartNumber: boolean;
  of(part: Part): string;
}

/** The second of the pair whose first is wanted. */
export function pairedWith(pairs: number[], isWanted: (key: number) => boolean): number {
  for (let i = 0; i < pairs.length; i += 2) {
    if (isWanted(pairs[i] ?? -1)) return pairs[i + 1] ?? -1;
  }
  return -1;
}

export function fieldsOf({ facts }: Board): Field[] {
  const { bom, fields, texts } = facts;
  const columns = bom.columns.map((name, index) => ({
    name,
    isExtra: false,
    isPartNumber: fields.some((field) => field.name === name && field.isPartNumber),
    of: (part: Part) => part.cells[index] ?? "",
  }));
  const extras = fields.map((field, index) => ({
    ...field,
    isExtra: true,
    of: (part: Part) => texts[pairedWith(part.fields, (key) => key === index)] ?? "",
  }));
  return [...columns, ...extras.filter(({ name }) => !bom.columns.includes(name))];
}

/** A part that has no number differs from no other. */
export function countKinds({ kinds }: MixedNumber, parts: Part[]): number {
  return new Set(parts.flatMap(({ index }) => kinds[index] ?? [])).size;
}

/** The part numbers in which these parts differ. */
export function mixedNumbersOf({ facts }: Board, parts: Part[]): MixedNumber[] {
  return facts.mixedNumbers.filter((number) => countKinds(number, parts) > 1);
}
