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
  /** By part key. */
  notes: Record<string, string>;
}

export interface ProgressRecord extends Work {
  board: Identity;
}

export const noWork: Work = { settings: {}, ticks: {}, notes: {} };

export const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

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
    ticks: Object.fromEntries(entriesOf(source.ticks).map(([k, v]) => [k, stringsIn(v)])),
    notes: Object.fromEntries(entriesOf(source.notes).map(([k, v]) => [k, textOf(v)])),
  };
}

export function recordIn(json: string | null | undefined): ProgressRecord | undefined {
  try {
    return readRecord(JSON.parse(json ?? ""));
  } catch {
    return undefined;
  }
}
