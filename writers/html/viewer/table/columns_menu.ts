// The menu that shows, hides, orders and groups by the columns.
import { partsAt, type Board } from "../data/board";
import type { App } from "../state/app";
import { withMember } from "../state/settings";
import { checkRow, iconButton, section } from "../ui/controls";
import { h, type Child } from "../ui/dom";
import { isShown, orderWithMove, partColumns, showingColumn, type Column } from "./columns";
import { naturalOrder } from "./order";

/** Whether the BOM's own rows already agree in this column. */
function groupsAlready(board: Board, { field }: Column): boolean {
  const agree = (row: number[]) => new Set(partsAt(board, row).map((p) => field?.of(p))).size < 2;
  return !field?.isExtra && board.facts.bom.FB.every(agree);
}

function groupButton({ board, progress }: App, column: Column): Child {
  const { settings } = progress;
  const name = column.field?.name;
  if (name === undefined) return h("span", { class: "icon-button" });
  const isOn = settings.groupedFields.includes(name);
  const element = iconButton(`Group by ${name}`, "group", () =>
    progress.set({
      ...(!isOn && showingColumn(column, settings, true)),
      groupedFields: withMember(settings.groupedFields, name, !isOn),
    }),
  );
  element.disabled = groupsAlready(board, column);
  element.setAttribute("aria-pressed", String(isOn || element.disabled));
  return element;
}

/** It moves among `peers`. */
function columnOption(app: App, column: Column, peers: Column[]): HTMLElement {
  const { board, progress } = app;
  const { settings } = progress;
  const { id, title } = column;
  const mover = (by: number, where: "up" | "down") => {
    const to = peers[peers.indexOf(column) + by]?.id ?? id;
    return iconButton(`Move ${title} ${where}`, where, () =>
      progress.set({ columnOrder: orderWithMove(board, settings, id, to) }),
    );
  };
  const { element, input } = checkRow(title, isShown(column, settings), (on) =>
    progress.set(showingColumn(column, settings, on)),
  );
  input.setAttribute("aria-label", title);
  const movers = peers.includes(column) ? [mover(-1, "up"), mover(1, "down")] : [];
  return h("div", { class: "column-option" }, ...movers, element, groupButton(app, column));
}

export function columnsMenu(app: App): Child[] {
  const { board, progress } = app;
  const { settings } = progress;
  const [usual, spare] = [h("div"), h("div")];
  const others = section("Other fields", spare);
  const show = () => {
    const focused = document.activeElement?.getAttribute("aria-label");
    const columns = partColumns(board, settings);
    const listed = columns.filter((c) => !c.field?.isExtra || isShown(c, settings));
    const rest = columns.filter((column) => !listed.includes(column));
    rest.sort((a, b) => naturalOrder(a.title, b.title));
    usual.replaceChildren(...listed.map((column) => columnOption(app, column, listed)));
    spare.replaceChildren(...rest.map((column) => columnOption(app, column, listed)));
    others.hidden = rest.length === 0;
    [usual, spare]
      .flatMap((list) => [...list.querySelectorAll<HTMLElement>("[aria-label]")])
      .find((control) => control.getAttribute("aria-label") === focused)
      ?.focus();
  };
  progress.watch(["columnOrder", "hiddenColumns", "shownFields", "groupedFields"], show);
  show();
  return [section("Columns", usual), others];
}
