// Speaks up wherever ticks could be lost, or could mislead.
import { shortName } from "../data/board";
import type { App } from "../state/app";
import { countMissing, merged, noWork, type ProgressRecord } from "../state/record";
import type { Imported } from "../state/settings_file";
import { counted } from "./dom";
import { ask, banner, toast, type Actions } from "./overlays";

export function undoTick({ progress, selection }: App): void {
  const change = progress.undo();
  if (!change) return;
  const { checkbox, parts, ticked } = change;
  selection.choose({ parts, nets: [] });
  toast(`${checkbox} is ${ticked ? "cleared" : "ticked"} again for ${shortName(parts)}.`);
}

/** Asks first if the file is of another board, or lacks ticks or notes that the page has. */
export function importWork({ progress }: App, { work, otherBoard }: Imported): void {
  const replace = () => {
    progress.replace(work);
    toast("Imported the settings.");
  };
  const keepBoth = () => {
    progress.replace(merged(work, progress.record()));
    toast("Imported the settings, and kept your ticks and notes.");
  };
  const atRisk = countMissing(progress.record(), work);
  const doubts = [
    otherBoard !== undefined &&
      `These settings were saved for a different board or version (${otherBoard}). ` +
        "Their ticks may not fit this one.",
    atRisk > 0 && `The file lacks ${atRisk} of the ticks and notes on this page.`,
  ].filter(Boolean);
  const actions: Actions =
    atRisk > 0 ? { Replace: replace, "Keep both": keepBoth } : { Import: replace };
  if (doubts.length > 0) ask("Import anyway?", doubts.join(" "), actions);
  else replace();
}

export interface EarlierWork {
  name: string;
  take: () => void;
}

/** The ticks and notes that this browser holds for other versions of the board, most first. */
export function earlierWork({ board, progress }: App): EarlierWork[] {
  const keys = new Set(board.parts.map((part) => part.key));
  const sizeOf = ({ ticks, notes }: ProgressRecord) =>
    [...Object.values(ticks).flat(), ...Object.keys(notes)].filter((key) => keys.has(key)).length;
  return progress
    .relatives()
    .filter((record) => sizeOf(record) > 0)
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .map((record) => {
      const { file, title, revision, variant } = record.board;
      return {
        name: [file || title, revision && `Rev ${revision}`, variant].filter(Boolean).join(", "),
        take: () => progress.replace(merged(progress.record(), record)),
      };
    });
}

function warnIfNotStored({ progress }: App): void {
  let hasWarned = false;
  const askBeforeLeaving = (event: Event) => {
    if (countMissing(progress.record(), noWork) > 0) event.preventDefault();
  };
  progress.stored.on((lasts) => {
    if (lasts) {
      removeEventListener("beforeunload", askBeforeLeaving);
      return;
    }
    addEventListener("beforeunload", askBeforeLeaving);
    if (!hasWarned) banner("This browser will not remember your progress. Use “Save a copy”.");
    hasWarned = true;
  });
}

export function guardProgress(app: App): void {
  const { board, progress, selection } = app;
  warnIfNotStored(app);
  const parts = board.parts.filter((part) => progress.formerly(part) !== undefined);
  if (parts.length > 0) {
    const message = `The value or footprint of ${counted(parts.length, "ticked part")} has changed`;
    banner(`${message}: ${shortName(parts)}.`, {
      Show: () => selection.choose({ parts, nets: [] }),
    });
  }
  const [earlier] = progress.isUntouched ? earlierWork(app) : [];
  if (earlier) {
    banner(`This browser has ticks or notes from ${earlier.name}.`, { "Copy them": earlier.take });
  }
}
