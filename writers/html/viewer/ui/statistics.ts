// Counts of parts and pads, and how far the work has come.
import { lengthText, mainParts, sides } from "../data/board";
import type { App } from "../state/app";
import { meter, section } from "./controls";
import { h, type Child } from "./dom";

/** A bar for each checkbox, over the whole BOM. */
export function tickMeters({ board, progress }: App): HTMLElement {
  const parts = mainParts(board, board.facts.bom.FB);
  const element = h("div", { class: "meters" });
  const show = () => {
    const bars = progress.settings.checkboxes.map((name) =>
      meter(name, progress.countTicked(name, parts), parts.length),
    );
    element.replaceChildren(...bars);
  };
  progress.workChanged.on(show);
  progress.watch(["checkboxes"], show);
  show();
  return element;
}

export function statistics(app: App): Child[] {
  const { board } = app;
  const { bom, unit } = board.facts;
  const pads = board.pads.filter((pad) => !pad.part?.skipped && !pad.part?.apart);
  const [front = 0, back = 0] = sides.map((side) => pads.filter((p) => !p.hole && p[side]).length);
  const views = [bom.F, bom.B, bom.FB];
  const lines: [string, (number | "")[]][] = [
    ["Components", views.map((rows) => mainParts(board, rows).length)],
    ["Groups", views.map((rows) => rows.filter((r) => mainParts(board, [r]).length).length)],
    ["SMD pads", [front, back, front + back]],
    ["Through-hole pads", ["", "", pads.filter((pad) => pad.hole && (pad.F ?? pad.B)).length]],
  ];
  const heads = ["Front", "Back", "Total"].map((name) => h("th", { scope: "col" }, name));
  const rows = lines.map(([name, counts]) =>
    h("tr", {}, h("th", { scope: "row" }, name), ...counts.map((n) => h("td", {}, String(n)))),
  );
  const { left, top, right, bottom } = board.bounds;
  const size = [right - left, bottom - top].map((side) => lengthText(board, side)).join(" × ");
  return [
    section(
      "Board",
      h("table", { class: "statistics" }, h("tr", {}, h("td"), ...heads), ...rows),
      h("p", { class: "hint" }, `Size: ${size} ${unit}`),
    ),
    section("Progress", tickMeters(app)),
  ];
}
