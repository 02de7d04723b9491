// What a row says below its references: notes, warnings and what the search found.
import { shortName } from "../data/board";
import { countKinds, fieldsOf, mixedNumbersOf } from "../data/fields";
import { referencesText } from "../data/references";
import type { App } from "../state/app";
import { h, type Child } from "../ui/dom";
import { ask } from "../ui/overlays";
import { marked } from "./cell_text";
import type { Row } from "./row";

/** Parts of the row that have different notes keep them apart. */
export function editNote({ progress }: App, row: Row): void {
  const groups = [...progress.byNote(row.parts)];
  const editors = groups.map(([note, parts], i) => {
    const area = h("textarea", { rows: groups.length > 1 ? 2 : 4, autofocus: i === 0 }, note);
    if (groups.length === 1) area.setAttribute("aria-label", "Note");
    return { parts, area, label: h("label", {}, groups.length > 1 && referencesText(parts), area) };
  });
  const content = h("div", {}, ...editors.map(({ label }) => label));
  ask(`Note on ${shortName(row.parts)}`, content, {
    Save: () => {
      for (const { parts, area } of editors) progress.setNote(parts, area.value.trim());
    },
  });
}

/** The row's notes, below a warning for each part that has changed since it was ticked. */
export function remarksOn({ progress }: App, { parts }: Row): string {
  const warnings = parts.flatMap((part) => {
    const former = progress.formerly(part);
    return former === undefined ? [] : `${part.reference} was ${former} when ticked`;
  });
  return [...new Set(warnings), progress.noteOn(parts)].filter(Boolean).join("\n");
}

/** Marks a row whose parts have different part numbers, and offers to list them apart. */
export function mixedMark({ board, progress }: App, { parts }: Row): Child {
  const mixed = mixedNumbersOf(board, parts);
  const names = mixed.flatMap((number) => number.names);
  if (names.length === 0) return undefined;
  const carried = fieldsOf(board).flatMap(({ name }) => (names.includes(name) ? name : []));
  const text = `${Math.max(...mixed.map((number) => countKinds(number, parts)))} part numbers`;
  const title = `These parts differ in ${names.join(" and ")}.`;
  if (carried.length === 0) return h("div", { class: "mixed", title }, text);
  const { settings } = progress;
  const onclick = () =>
    progress.set({
      shownFields: [...settings.shownFields, ...carried],
      groupedFields: [...settings.groupedFields, ...carried],
    });
  const hint = `${title} Click to list them apart.`;
  return h("button", { type: "button", class: "mixed", title: hint, onclick }, text);
}

/** What the search found in columns that are not shown. */
export function hiddenHits({ listing: { search } }: App, row: Row): HTMLElement[] {
  return search.hiddenHits(row).map((column) => {
    const found = marked(search, column.title, column.texts(row).join(", "));
    return h("div", { class: "found" }, `${column.title}: `, ...found);
  });
}
