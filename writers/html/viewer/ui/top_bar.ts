import type { Stage } from "../board/stage";
import { boardDetails } from "../data/board";
import type { App } from "../state/app";
import type { Assembly } from "./assembly";
import { changesButton } from "./changes_panel";
import { button, iconButton, segmented, showing } from "./controls";
import { h } from "./dom";
import { exportMenu } from "./export_menu";
import { openHelp } from "./help";
import { icon } from "./icons";
import { menuButton } from "./overlays";
import { settingsMenu } from "./settings_menu";
import { statistics } from "./statistics";

export function topBar(app: App, stage: Stage, assembly: Assembly): HTMLElement {
  const { board, progress } = app;
  const { title } = board.facts.metadata;
  const details = boardDetails(board).join(" · ");
  const fold = h(
    "button",
    {
      type: "button",
      class: "emblem",
      "aria-label": "Title block",
      title: "Fold or unfold the title",
      onclick: () => progress.set({ headerFolded: !progress.settings.headerFolded }),
    },
    icon("chip"),
  );
  const views = h(
    "div",
    { class: "view-tools" },
    segmented(progress, "canvaslayout", "Sides", [
      { value: "F", label: "Front" },
      { value: "FB", label: "Both" },
      { value: "B", label: "Back" },
    ]),
    segmented(progress, "bomlayout", "Layout", [
      { value: "bom-only", label: "Table only", icon: "tableOnly" },
      { value: "left-right", label: "Table beside the board", icon: "leftRight" },
      { value: "top-bottom", label: "Table above the board", icon: "topBottom" },
    ]),
    app.comparison && changesButton(app, app.comparison, stage),
    button("Assemble", "play", () => assembly.start(), "primary"),
  );
  const help = iconButton("Keys and tips", "help", openHelp);
  help.classList.add("wide-only");
  const menus = h(
    "div",
    { class: "menus" },
    menuButton("Statistics", "chart", () => statistics(app)),
    menuButton("Save and export", "download", () => exportMenu(app, stage)),
    menuButton("Settings", "sliders", () => settingsMenu(app)),
    help,
  );
  const heading = h("div", { class: "heading" }, h("h1", { title }, title), h("p", {}, details));
  const bar = h("header", { class: "top-bar" }, fold, heading, views, menus);
  showing(progress, "headerFolded", () => {
    bar.classList.toggle("folded", progress.settings.headerFolded);
    fold.setAttribute("aria-expanded", String(!progress.settings.headerFolded));
  });
  return bar;
}
