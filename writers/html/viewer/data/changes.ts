// What differs from the earlier revision that the page was compared with.
import type { Board, Part } from "./board";
import type { ChangedPartFacts, ChangeFacts } from "./facts";

export interface Change extends Omit<ChangedPartFacts, "now" | "before"> {
  now: Part | undefined;
  /** Its nets and fields are those of the earlier revision, and mean nothing on the board. */
  before: Part | undefined;
}

export interface Changes extends Omit<ChangeFacts, "parts"> {
  earlier: Board;
  parts: Change[];
  /** By the part of either revision. */
  byPart: Map<Part | undefined, Change>;
}

export type Tone = "added" | "removed" | "changed";

export function toneOf({ now, before }: Change): Tone {
  return now && before ? "changed" : now ? "added" : "removed";
}

/** The part as it was, if that is not where and how it is now. */
export function formerPlace({ before, kinds }: Change): Part | undefined {
  const displacing = ["removed", "moved", "turned", "flipped", "footprint"];
  return kinds.some((kind) => displacing.includes(kind)) ? before : undefined;
}

export function changesOf(facts: ChangeFacts, board: Board, earlier: Board): Changes {
  const parts = facts.parts.map((change) => ({
    ...change,
    now: board.parts[change.now],
    before: earlier.parts[change.before],
  }));
  const pairs = parts.flatMap((change) =>
    [change.now, change.before].flatMap((part) => (part ? [[part, change] as const] : [])),
  );
  return { ...facts, earlier, parts, byPart: new Map(pairs) };
}
