// Reads the board from the document and puts the page together.
import { nextTask } from "./board/sheet";
import { Stage } from "./board/stage";
import { loadBoard, loadChanges } from "./data/load";
import { addUserContent } from "./scripting/user_content";
import type { App } from "./state/app";
import { Comparison } from "./state/comparison";
import { Progress } from "./state/progress";
import { PageSource } from "./state/saved_copy";
import { Selection } from "./state/selection";
import { wakeStorage } from "./state/storage";
import { Listing } from "./table/listing";
import { tablePanel } from "./table/panel";
import { Table } from "./table/table";
import { Assembly } from "./ui/assembly";
import { boardPanel } from "./ui/board_panel";
import { changesPanel } from "./ui/changes_panel";
import { showing } from "./ui/controls";
import { divider } from "./ui/divider";
import { h, messageOf } from "./ui/dom";
import { watchKeys } from "./ui/keys";
import { followLinks } from "./ui/links";
import { guardProgress } from "./ui/safeguards";
import { topBar } from "./ui/top_bar";

async function start(source: PageSource): Promise<void> {
  wakeStorage();
  // The browser finishes loading first, and does the rest of that on another core.
  await nextTask();
  const board = await loadBoard();
  const changes = await loadChanges(board);
  const progress = new Progress(board, source.carried());
  const listing = new Listing(board, progress);
  const selection = new Selection(listing);
  const comparison = changes && new Comparison(changes);
  const app: App = { source, board, progress, listing, selection, comparison };
  const { settings } = progress;
  showing(progress, "darkMode", () =>
    document.documentElement.classList.toggle("dark", settings.darkMode),
  );

  const stage = new Stage(app);
  const assembly = new Assembly(app, stage);
  const table = new Table(app);
  const workspace = h(
    "main",
    {},
    h(
      "div",
      { class: "list-panel" },
      tablePanel(app, stage, table),
      comparison && changesPanel(app, comparison, stage, assembly),
      assembly.element,
    ),
    divider("Between table and board"),
    boardPanel(app, stage),
  );
  showing(progress, "bomlayout", () => (workspace.className = settings.bomlayout));
  const root = h("div", { class: "page" }, topBar(app, stage, assembly), workspace);
  document.body.prepend(root);
  guardProgress(app);
  table.fillView();
  stage.layOut();
  watchKeys(app, stage, assembly);
  await addUserContent(app, root);
  // Likewise, it draws the table while the board is painted.
  await nextTask();
  stage.arrange();
  followLinks(app, stage);
}

// A browser's own "Save page" writes out what was on the screen.
for (const leftover of document.querySelectorAll("body > :is(.page, .tooltip, .toast, dialog)")) {
  leftover.remove();
}
document.body.className = "";
const source = new PageSource();
document.getElementById("pcbx-notice")?.remove();
start(source).catch((error: unknown) => {
  console.error(error);
  const message = `This interactive BOM cannot be shown: ${messageOf(error)}.`;
  document.body.prepend(h("p", { id: "pcbx-notice", role: "alert" }, message));
});
