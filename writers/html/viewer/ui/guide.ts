// The printable guide: for each row of the BOM, where its parts go.
import { Locator } from "../board/locator";
import { paletteOf } from "../board/palette";
import type { Stage } from "../board/stage";
import { boardDetails, groupedBy, sideNames, sides, type Board, type Part } from "../data/board";
import type { Side } from "../data/facts";
import { mixedNumbersOf } from "../data/fields";
import { orientationOfPart, terminalName } from "../data/polarity";
import { referencesText } from "../data/references";
import type { App } from "../state/app";
import { button } from "./controls";
import { h } from "./dom";
import { polarityWarning } from "./orientation_text";
import { openDialog } from "./overlays";

const bitmapSize = 1400;

/** What the dots stand for. Parts of one row may differ in that. */
function dotsText(board: Board, parts: Part[]): string {
  const textOf = (part: Part) => {
    const names = new Set(orientationOfPart(board, part).keys.map(terminalName));
    const dot = names.size > 0 && `Dot: ${[...names].join(", ")}.`;
    return [dot, polarityWarning(board, part)].filter(Boolean).join(" ");
  };
  return [...groupedBy(parts, textOf)]
    .filter(([text]) => text !== "")
    .map(([text, own]) => (own.length < parts.length ? `${referencesText(own)}. ${text}` : text))
    .join(" ");
}

function step({ board, progress }: App, parts: Part[], locators: Record<Side, Locator>) {
  const [name = "", ...fields] = board.facts.bom.columns
    .map((_, column) => [...new Set(parts.map((part) => part.cells[column]))].join(", "))
    .filter(Boolean);
  const figures = sides.map((side) => {
    const own = parts.filter((part) => part.side === side);
    if (own.length === 0) return undefined;
    const dots = own.flatMap((part) => orientationOfPart(board, part).keys.flatMap((k) => k.pads));
    const caption = h("figcaption", {}, sideNames[side]);
    return h("figure", {}, locators[side].picture(own, dots), caption);
  });
  return h(
    "article",
    {},
    h("h3", {}, `${parts.length} × ${name}`),
    h("p", { class: "hint" }, fields.join(" · ")),
    h("p", {}, referencesText(parts)),
    h("p", { class: "hint" }, dotsText(board, parts)),
    mixedNumbersOf(board, parts).length > 0 && h("p", { class: "note" }, "Different part numbers"),
    h("p", { class: "note" }, progress.noteOn(parts)),
    ...figures,
  );
}

export function openGuide(app: App, stage: Stage): void {
  const details = boardDetails(app.board).join(" · ");
  const title = `Assembly guide: ${app.board.facts.metadata.title}`;
  const dialog = openDialog(title, "guide", h("p", { class: "hint" }, details));
  const palette = paletteOf(dialog, app.board);
  const locator = (side: Side) =>
    new Locator({ ...stage.look(side), palette }, stage.extent, bitmapSize);
  const locators = { F: locator("F"), B: locator("B") };
  const steps = dialog.appendChild(h("div", { class: "steps" }));
  for (const parts of app.listing.groups()) steps.append(step(app, parts, locators));
  dialog.querySelector("h2")?.after(button("Print", "print", () => print(), "primary"));
  document.body.classList.add("guiding");
  dialog.addEventListener("close", () => {
    document.body.classList.remove("guiding");
    for (const side of sides) locators[side].dispose();
  });
}
