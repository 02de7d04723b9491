// The progress record: what browser storage, a saved copy and a settings file hold. docs/page.md
// specifies it. Every later release must read version 1.
import type { Identity } from "./identity";
import { entriesOf, isObject, stringsIn, validSettings, type Settings } from "./settings";

export const recordHeader = { format: "pcb-extract progress", version: 1 } as const;

export interface Work {
  /** Only those that the user changed, so that the others follow the page's defaults. */
  settings: Partial<Settings>;
  /** Part keys, by checkbox name. */
  ticks: Record<string, string[]>;
  /** The value and footprint that each ticked part had then, by part key. */
  tickedAs: Record<string, string[]>;
  /** By part key. */
  notes: Record<string, string>;
}

export interface ProgressRecord extends Work {
  board: Identity;
}

export const noWork: Work = { settings: {}, ticks: {}, tickedAs: {}, notes: {} };

export const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

const listsIn = (source: unknown): Record<string, string[]> =>
  Object.fromEntries(entriesOf(source).map(([name, list]) => [name, stringsIn(list)]));

function readIdentity(source: unknown): Identity {
  const { title, revision, variant, file, fingerprint } = isObject(source) ? source : {};
  return {
    title: textOf(title),
    revision: textOf(revision),
    variant: textOf(variant),
    file: textOf(file),
    fingerprint: Array.isArray(fingerprint) ? fingerprint.filter((h) => typeof h === "number") : [],
  };
}

/** Throws an error whose message says why `source` is no record that we can read. */
export function readRecord(source: unknown): ProgressRecord {
  if (!isObject(source) || source.format !== recordHeader.format) {
    throw new Error("it is not a settings file");
  }
  if (source.version !== recordHeader.version) {
    throw new Error("it comes from a later release of pcb-extract");
  }
  return {
    board: readIdentity(source.board),
    settings: validSettings(source.settings),
    ticks: listsIn(source.ticks),
    tickedAs: listsIn(source.tickedAs),
    notes: Object.fromEntries(entriesOf(source.notes).map(([k, v]) => [k, textOf(v)])),
  };
}

export function recordIn(json: string | null | undefined): ProgressRecord | undefined {
  try {
    return json ? readRecord(JSON.parse(json)) : undefined;
  } catch {
    return undefined;
  }
}

/** How many of the ticks and notes in `work` are not in `other`. */
export function countMissing(work: Work, other: Work): number {
  const otherTicks = new Map(Object.entries(other.ticks));
  const ticks = Object.entries(work.ticks).flatMap(([name, keys]) => {
    const kept = new Set(otherTicks.get(name));
    return keys.filter((key) => !kept.has(key));
  });
  const notes = Object.entries(work.notes).filter(([key, note]) => other.notes[key] !== note);
  return ticks.length + notes.length;
}

/** The ticks and notes of both, with the settings of `base`. */
export function merged(base: Work, added: Work): Work {
  const ticks = new Map(Object.entries(base.ticks));
  for (const [name, keys] of Object.entries(added.ticks)) {
    ticks.set(name, [...new Set([...(ticks.get(name) ?? []), ...keys])]);
  }
  const notes = new Map(Object.entries(base.notes));
  for (const [key, note] of Object.entries(added.notes)) {
    const own = notes.get(key) ?? "";
    notes.set(key, note.includes(own) ? note : own.includes(note) ? own : `${own}\n${note}`);
  }
  return {
    settings: base.settings,
    ticks: Object.fromEntries(ticks),
    tickedAs: { ...added.tickedAs, ...base.tickedAs },
    notes: Object.fromEntries(notes),
  };
}
