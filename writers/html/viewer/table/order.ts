// Orders for references and component values.
import type { Part } from "../data/board";
import { prefixOf } from "../data/references";

let collator: Intl.Collator | undefined;

/** R2 comes before R10. */
export function naturalOrder(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true, sensitivity: "base" });
  return collator.compare(a, b);
}

// Escaped, since one character beyond ASCII makes the browser hold the whole script in 16 bits.
const exponents: Record<string, number> = {
  p: -12,
  n: -9,
  u: -6,
  "\u00b5": -6,
  "\u03bc": -6,
  m: -3,
  r: 0,
  k: 3,
  M: 6,
  meg: 6,
  g: 9,
};
const unitsByPrefix: Record<string, string> = { C: "f", L: "h", R: "ohm", RV: "ohm" };
const valuePattern =
  /^(\d*[.,]?\d+)\s*(meg|[pnu\u00b5\u03bcmrkg])?(\d*)\s*(hz|ohms?|[fhrvaw\u03a9\u2126])?(?![a-z\d])/i;

export interface Quantity {
  unit: string;
  size: number;
}

/** Reads 100n, 4k7, 0,1uF and the like. Without a unit, the part's reference gives one. */
export function quantityOf(text: string, part: Part | undefined): Quantity | undefined {
  const match = valuePattern.exec(text.trim());
  if (!match) return undefined;
  const [, number = "", prefix = "", decimals = "", written = ""] = match;
  const digits = decimals === "" ? number.replace(",", ".") : `${number}.${decimals}`;
  const size = Number(`${digits}e${exponents[prefix] ?? exponents[prefix.toLowerCase()] ?? 0}`);
  if (Number.isNaN(size)) return undefined;
  const kind = part ? prefixOf(part) : "";
  const isOhms = /^(r|ohms?|\u03c9)$/.test((written || prefix).toLowerCase());
  return { unit: isOhms ? "ohm" : written.toLowerCase() || (unitsByPrefix[kind] ?? ""), size };
}

/** For a text that is a quantity and nothing else. 0603 is a size, not a number. */
export function wholeQuantityOf(text: string): Quantity | undefined {
  const isWhole = valuePattern.exec(text)?.[0] === text && !/^0\d/.test(text);
  return isWhole ? quantityOf(text, undefined) : undefined;
}

/** A quantity without a unit may be of any. */
export function isSameQuantity(a: Quantity, b: Quantity | undefined): boolean {
  return a.size === b?.size && (a.unit === b.unit || a.unit === "" || b.unit === "");
}

/** By unit, then by size. What is no quantity comes last. */
export function quantityOrder(a: Quantity | undefined, b: Quantity | undefined): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return naturalOrder(a.unit, b.unit) || a.size - b.size;
}
