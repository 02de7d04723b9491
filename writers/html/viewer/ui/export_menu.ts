// Everything that leaves the page, or comes into it.
import { pictureOf } from "../board/picture";
import type { Stage } from "../board/stage";
import { sideNames, sides } from "../data/board";
import type { Side } from "../data/facts";
import type { App } from "../state/app";
import { readSettingsFile, writeSettingsFile } from "../state/settings_file";
import { csvText, tabbedText } from "../table/export";
import { button, checkRow, labelled, section } from "./controls";
import { h, messageOf, type Child } from "./dom";
import { openGuide } from "./guide";
import { ask, toast } from "./overlays";
import { earlierWork, importWork } from "./safeguards";
import { copyText, download } from "./transfer";

const pictureSide = { least: 1, usual: 1000, most: 16000 };

const buttons = (...children: Child[]) => h("div", { class: "buttons" }, ...children);

function tableSection(app: App): HTMLElement {
  const { board, listing, progress } = app;
  const { title } = board.facts.metadata;
  const hint = h("p", { class: "hint" });
  const show = () => {
    const side = progress.settings.canvaslayout;
    const limits = [
      board.parts.some((part) => !side.includes(part.side) && (!part.skipped || part.apart)) &&
        side !== "FB" &&
        `the ${sideNames[side].toLowerCase()}`,
      listing.query.mounting !== "" && "one kind of mounting",
      listing.isSearching && "the search",
    ].filter(Boolean);
    hint.classList.toggle("warning", limits.length > 0);
    hint.textContent =
      limits.length > 0 ? `Not the whole BOM: limited to ${limits.join(" and ")}.` : "";
  };
  listing.changed.on(show);
  show();
  return section(
    "Table, as shown",
    buttons(
      button("Copy", "copy", () => void copyText(tabbedText(app), "Copied the table.")),
      button("CSV", "download", () => download(csvText(app), "text/csv", title, "csv")),
      button("Text", "download", () => download(tabbedText(app), "text/plain", title, "txt")),
    ),
    hint,
  );
}

function pictureSection({ board }: App, stage: Stage): HTMLElement {
  const { title, revision } = board.facts.metadata;
  const { least: min, usual: value, most: max } = pictureSide;
  const sideInput = () => h("input", { type: "number", min, max, value, required: true });
  const [width, height] = [sideInput(), sideInput()];
  const transparent = checkRow("Transparent background", false, () => undefined);
  const save = async (side: Side) => {
    if (!width.reportValidity() || !height.reportValidity()) return;
    const size = { width: width.valueAsNumber, height: height.valueAsNumber };
    const picture = await pictureOf(stage, side, size, transparent.input.checked).catch(() => null);
    if (picture) download(picture, "image/png", title, revision, side, "png");
    else toast("This browser cannot make a picture so large.");
  };
  return section(
    "Picture (PNG)",
    h("div", { class: "pair" }, labelled("Width", width), labelled("Height", height)),
    transparent.element,
    buttons(...sides.map((side) => button(sideNames[side], "download", () => void save(side)))),
  );
}

async function importSettings(app: App, file: File): Promise<void> {
  try {
    importWork(app, readSettingsFile(await file.text(), app.board, app.progress));
  } catch (error) {
    toast(`Cannot import ${file.name}: ${messageOf(error)}.`);
  }
}

function settingsSection(app: App): HTMLElement {
  const { board, progress } = app;
  const { title } = board.facts.metadata;
  const chooser = h("input", { type: "file", accept: ".json", hidden: true });
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file) void importSettings(app, file).finally(() => (chooser.value = ""));
  });
  const save = () =>
    download(writeSettingsFile(board, progress), "application/json", title, "settings", "json");
  const reset = () =>
    ask("Reset this board?", "Its ticks, notes and settings will be removed.", {
      Reset: () => {
        progress.erase();
        location.reload();
      },
    });
  return section(
    "Settings and ticks",
    buttons(
      button("Export", "download", save),
      button("Import", "upload", () => chooser.click()),
      button("Reset", "undo", reset),
    ),
    chooser,
  );
}

function earlierSection(app: App): Child {
  const offers = earlierWork(app).map(({ name, take }) => {
    const act = () =>
      ask("Copy ticks and notes?", `Those of ${name} will be added to this page's.`, {
        Copy: take,
      });
    return h("div", { class: "option" }, h("span", {}, name), button("Copy ticks", "copy", act));
  });
  return offers.length > 0 && section("Other versions of the board", ...offers);
}

export function exportMenu(app: App, stage: Stage): Child[] {
  const { title, revision } = app.board.facts.metadata;
  const saveCopy = () =>
    download(app.source.copyWith(app.progress.record()), "text/html", title, revision, "html");
  return [
    section(
      "Page",
      buttons(
        button("Save a copy", "download", saveCopy),
        button("Print guide", "print", () => openGuide(app, stage)),
      ),
      h(
        "p",
        { class: "hint" },
        "A copy carries your ticks and notes, and keeps its own from then on.",
      ),
    ),
    tableSection(app),
    pictureSection(app, stage),
    settingsSection(app),
    earlierSection(app),
  ];
}
