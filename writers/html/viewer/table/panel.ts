// The table with its search boxes, filters and totals.
import type { Stage } from "../board/stage";
import { hasNets } from "../data/board";
import type { Mounting } from "../data/facts";
import type { App } from "../state/app";
import { largestBatch, type Settings } from "../state/settings";
import { connections } from "../ui/connections";
import { iconButton, segmented, showing, type Choice } from "../ui/controls";
import { counted, h } from "../ui/dom";
import { icon, type IconName } from "../ui/icons";
import { menuButton } from "../ui/overlays";
import { undoTick } from "../ui/safeguards";
import { tickMeters } from "../ui/statistics";
import { columnsMenu } from "./columns_menu";
import type { Table } from "./table";

function searchBox({ listing }: App, name: "filter" | "lookup", label: string, sign: IconName) {
  const input = h("input", {
    id: name,
    type: "search",
    placeholder: label,
    "aria-label": label,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  input.addEventListener("input", () => listing.ask({ [name]: input.value }));
  listing.changed.on(() => {
    if (input.value !== listing.query[name]) input.value = listing.query[name];
  });
  return h("label", { class: `search ${name}` }, icon(sign), input);
}

function mountingFilter({ listing }: App): HTMLElement {
  const select = h(
    "select",
    { "aria-label": "Mounting" },
    h("option", { value: "" }, "All parts"),
    h("option", { value: "smd" }, "SMD"),
    h("option", { value: "tht" }, "Through-hole"),
  );
  select.addEventListener("change", () => listing.ask({ mounting: select.value as Mounting }));
  listing.changed.on(() => (select.value = listing.query.mounting));
  return select;
}

function batchBox({ progress }: App): HTMLElement {
  const input = h("input", { type: "number", min: 1, max: largestBatch, inputmode: "numeric" });
  const show = () => (input.value = String(progress.settings.batchSize));
  input.addEventListener("input", () => progress.set({ batchSize: input.valueAsNumber }));
  input.addEventListener("blur", show);
  showing(progress, "batchSize", show);
  return h(
    "label",
    { class: "batch", title: "Multiplies the quantities" },
    h("span", {}, "Boards"),
    input,
  );
}

function totals(app: App): HTMLElement {
  const { listing, progress } = app;
  const count = h("span", { class: "count", role: "status" });
  const show = () => {
    const { mode, rows, parts } = listing;
    const fitted = rows.filter((row) => !row.apart).length;
    const groups = mode === "grouped" ? ` in ${counted(fitted, "group")}` : "";
    count.textContent =
      mode === "netlist" ? counted(rows.length, "net") : counted(parts.length, "part") + groups;
  };
  listing.changed.on(show);
  show();
  const undo = iconButton("Undo a tick", "undo", () => undoTick(app));
  const showUndo = () => (undo.disabled = progress.undoDepth === 0);
  progress.workChanged.on(showUndo);
  showUndo();
  return h("footer", { class: "totals" }, count, tickMeters(app), undo);
}

export function tablePanel(app: App, stage: Stage, table: Table): HTMLElement {
  const { board, listing, progress } = app;
  const modes: Choice<Settings["bommode"]>[] = [
    { value: "grouped", label: "Groups" },
    { value: "ungrouped", label: "Parts" },
  ];
  if (hasNets(board)) modes.push({ value: "netlist", label: "Nets" });
  const partTools = h(
    "div",
    { class: "part-tools" },
    mountingFilter(app),
    batchBox(app),
    menuButton("Columns", "columns", () => columnsMenu(app)),
  );
  showing(progress, "bommode", () => (partTools.hidden = listing.mode === "netlist"));
  const searches = h(
    "div",
    { class: "searches", role: "search" },
    searchBox(app, "filter", "Filter", "search"),
    searchBox(app, "lookup", "Reference", "hash"),
  );
  const views = h(
    "div",
    { class: "views" },
    segmented(progress, "bommode", "List", modes),
    partTools,
  );
  return h(
    "div",
    { class: "table-panel" },
    h("div", { class: "toolbar" }, searches, views),
    table.element,
    connections(app, stage),
    totals(app),
  );
}
