// The board with its tools, and a caption that names what is selected.
import type { Stage } from "../board/stage";
import { netName, valueOf, type Board } from "../data/board";
import type { App } from "../state/app";
import { isEmpty, nothing, type Lit } from "../state/selection";
import { iconButton, showing } from "./controls";
import { counted, h } from "./dom";
import { layersMenu } from "./layers_menu";
import { linkTo } from "./links";
import { menuButton } from "./overlays";
import { copyText } from "./transfer";

function captionOf(
  board: Board,
  { parts, nets, focus, former }: Lit,
): [name: string, detail: string] {
  const [net] = nets;
  if (net !== undefined) {
    const lit = new Set(nets);
    const pads = counted(board.pads.filter((pad) => lit.has(pad.net)).length, "pad");
    const layers = board.layers
      .filter(({ tracks, zones }) => [tracks, zones].some((all) => all.some((f) => lit.has(f.net))))
      .map(({ name }) => name);
    const name = nets.length > 1 ? counted(nets.length, "net") : netName(board, net);
    return [name, layers.length > 0 ? `${pads} · ${layers.join(", ")}` : pads];
  }
  const part = focus ?? parts[0];
  if (!part) return [former?.reference ?? "", former?.value ?? ""];
  const value = valueOf(board, part);
  if (parts.length === 1) return [part.reference, value];
  if (focus) return [part.reference, `${value} · one of ${parts.length}`];
  const alike = parts.every((other) => valueOf(board, other) === value);
  return [counted(parts.length, "part"), alike ? value : ""];
}

function caption({ board, selection }: App): HTMLElement {
  const text = h("span", { role: "status" });
  const link = iconButton("Copy a link to the selection", "link", () => {
    void copyText(linkTo(board, selection.lit), "Copied the link.");
  });
  const element = h(
    "div",
    { class: "caption", hidden: true },
    text,
    link,
    iconButton("Clear the selection", "close", () => selection.choose(nothing)),
  );
  selection.changed.on(() => {
    const [name, detail] = captionOf(board, selection.lit);
    element.hidden = isEmpty(selection.lit);
    link.hidden = isEmpty({ ...selection.lit, former: undefined });
    text.replaceChildren(h("b", {}, name), " ", detail);
  });
  return element;
}

export function boardPanel(app: App, stage: Stage): HTMLElement {
  const { progress } = app;
  const { settings } = progress;
  const dim = iconButton("Dim all but the selection", "dim", () =>
    progress.set({ dimOthers: !settings.dimOthers }),
  );
  showing(progress, "dimOthers", () =>
    dim.setAttribute("aria-pressed", String(settings.dimOthers)),
  );
  const tools = h(
    "div",
    { class: "board-tools", role: "group", "aria-label": "Board tools" },
    iconButton("Zoom to the selection", "target", () => stage.zoomToSelection()),
    iconButton("Show the whole board", "fit", () => stage.fit()),
    iconButton("Turn a quarter turn", "rotate", () =>
      progress.set({ boardRotation: settings.boardRotation + 90 }),
    ),
    dim,
    menuButton("Layers", "layers", () => layersMenu(app, stage.look("F").palette)),
  );
  const bar = h("div", { class: "board-bar" }, caption(app), tools);
  return h("section", { class: "board-panel", "aria-label": "Board" }, stage.element, bar);
}
