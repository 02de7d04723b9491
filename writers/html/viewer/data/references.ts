// References as people write them: R1, R4, D1-D42.
import { groupedBy, type Part } from "./board";

export interface Run {
  text: string;
  references: string[];
}

/** Two in a row are as short when both are written out. */
const shortestRun = 3;

/** The letters before the number, in capitals: "LED" of "led3". */
export function prefixOf({ reference }: Part): string {
  return /^[A-Z]*/.exec(reference.toUpperCase())?.[0] ?? "";
}

/** R10 after R9, and R10 after R09. A reference with a hyphen would make a run unreadable. */
function successorOf(reference: string): string | undefined {
  const [, prefix, digits] = /^([^-]*[^-\d])(\d{1,9})$/.exec(reference) ?? [];
  return prefix && digits && prefix + String(Number(digits) + 1).padStart(digits.length, "0");
}

/** A reference that a panel repeats is given once, with its count. */
export function runsOf(parts: Part[]): Run[] {
  const chains: { references: string[]; copies: number }[] = [];
  let next: string | undefined;
  for (const [reference, { length: copies }] of groupedBy(parts, (part) => part.reference)) {
    const chain = chains.at(-1);
    if (reference === next && chain?.copies === copies) chain.references.push(reference);
    else chains.push({ references: [reference], copies });
    next = successorOf(reference);
  }
  return chains.flatMap(({ references, copies }) => {
    const times = copies > 1 ? `\u00a0\u00d7${copies}` : "";
    return references.length < shortestRun
      ? references.map((reference) => ({ text: reference + times, references: [reference] }))
      : { text: [references[0], references.at(-1)].join("-") + times, references };
  });
}

export function referencesText(parts: Part[]): string {
  return runsOf(parts)
    .map((run) => run.text)
    .join(", ");
}
