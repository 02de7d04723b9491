// The settings file. It is InteractiveHtmlBom's, so either page reads the other's, with our own
// record added under "pcbx".
import type { Board } from "../data/board";
import { partColumns } from "../table/columns";
import { likeness } from "./identity";
import type { Progress } from "./progress";
import { readRecord, textOf, type Work } from "./record";
import { entriesOf, isObject, validSettings } from "./settings";

const ibomType = "InteractiveHtmlBom settings";

export function ibomMetadata({ facts }: Board): Record<string, string> {
  const { title, revision, company, date, variant } = facts.metadata;
  return { title, revision, company, date, variant };
}

/** InteractiveHtmlBom needs every column in the order, and keeps ticks as lists of part indices. */
export function ibomSettings(board: Board, progress: Progress): object {
  const { settings } = progress;
  const indices = (name: string) =>
    board.parts.flatMap((part) => (progress.isTicked(name, part) ? part.index : [])).join(",");
  return {
    ...settings,
    columnOrder: partColumns(board, settings).flatMap(({ id, field }) =>
      field?.isExtra ? [] : id,
    ),
    checkboxStoredRefs: Object.fromEntries(
      settings.checkboxes.map((name) => [name, indices(name)]),
    ),
  };
}

export function writeSettingsFile(board: Board, progress: Progress): string {
  const file = {
    type: ibomType,
    version: 1,
    pcbmetadata: ibomMetadata(board),
    settings: ibomSettings(board, progress),
    pcbx: progress.record(),
  };
  return JSON.stringify(file, null, 2);
}

/** Early files name parts by reference, later ones by index. */
function keysOf(board: Board, stored: string): string[] {
  const names = new Set(stored.split(",").filter(Boolean));
  const isNamed = (reference: string) => names.has(reference) && !/^\d+$/.test(reference);
  return board.parts
    .filter(({ index, reference }) => names.has(String(index)) || isNamed(reference))
    .map((part) => part.key);
}

export interface Imported {
  work: Work;
  /** Describes the board that the file was made for, if that seems to be another. */
  otherBoard: string | undefined;
}

function describe(metadata: unknown): string {
  const { title, revision, date } = isObject(metadata) ? metadata : {};
  return [title, revision, date].map(textOf).filter(Boolean).join(", ") || "unnamed";
}

/** Throws an error whose message says why the file cannot be used. */
export function readSettingsFile(text: string, board: Board, progress: Progress): Imported {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (cause) {
    throw new Error("it is not JSON", { cause });
  }
  if (!isObject(file) || file.type !== ibomType || "pcbx" in file) {
    const record = readRecord(isObject(file) && file.type === ibomType ? file.pcbx : file);
    const { identity } = progress;
    const names = ["title", "revision", "variant"] as const;
    const same =
      names.every((name) => record.board[name] === identity[name]) &&
      likeness(record.board, identity) > 0;
    return { work: record, otherBoard: same ? undefined : describe(record.board) };
  }
  if (file.version !== 1) throw new Error("it comes from a later release of InteractiveHtmlBom");
  if (!isObject(file.settings)) throw new Error("it holds no settings");
  const metadata = isObject(file.pcbmetadata) ? file.pcbmetadata : {};
  const same = Object.entries(ibomMetadata(board)).every(
    ([name, v]) => textOf(metadata[name]) === v,
  );
  const ticks = entriesOf(file.settings.checkboxStoredRefs).map(
    ([name, stored]) => [name, keysOf(board, textOf(stored))] as const,
  );
  return {
    work: {
      settings: validSettings(file.settings),
      ticks: Object.fromEntries(ticks),
      tickedAs: {},
      notes: progress.record().notes,
    },
    otherBoard: same ? undefined : describe(metadata),
  };
}
