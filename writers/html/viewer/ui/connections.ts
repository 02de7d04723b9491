// Below the table: the pins of the chosen part with their nets, or the pads of the chosen net.
import type { Stage } from "../board/stage";
import { groupedBy, hasNets, netName, valueOf, type Pad, type Part } from "../data/board";
import { pinsOf, poleOf, purposeOf } from "../data/polarity";
import type { App } from "../state/app";
import type { Lit } from "../state/selection";
import { naturalOrder } from "../table/order";
import { showing } from "./controls";
import { counted, h, type Child } from "./dom";
import { icon } from "./icons";
import { fragmentOf, revealSides } from "./links";

type Linker = (lit: Lit, ...content: Child[]) => HTMLElement;
type Content = [title: string, items: HTMLElement[]];

const detail = (text: string | undefined) => (text ? h("small", {}, text) : undefined);

function pinList({ board }: App, part: Part, link: Linker): Content {
  const pins = pinsOf(board, part).sort((a, b) => naturalOrder(a.number, b.number));
  const items = pins.map(({ number, purpose, pads }) => {
    const net = pads.find((pad) => pad.net)?.net;
    const role = [purpose, pads[0] && poleOf(board, pads[0])].filter(Boolean).join(", ");
    const target = net
      ? link({ parts: [], nets: [net], pads }, netName(board, net))
      : hasNets(board) && h("span", { class: "hint" }, "no net");
    return h("li", {}, h("b", {}, number), " ", detail(role), " ", target);
  });
  return [`${part.reference} has ${counted(pins.length, "pin")}`, items];
}

function padList({ board, selection }: App, net: number, link: Linker): Content {
  const nameOf = ({ part, number }: Pad) => [part?.reference, number].filter(Boolean).join(".");
  const onNet = board.pads.filter((pad) => pad.net === net);
  onNet.sort((a, b) => naturalOrder(nameOf(a), nameOf(b)));
  const pins = groupedBy(onNet, ({ part, number }) => `${part?.index ?? ""} ${number}`);
  const items = [...pins.values()].flatMap((pads) => {
    const [pad] = pads;
    if (!pad?.part) return [];
    const target = link({ ...selection.withRow(pad.part), pads }, nameOf(pad) || "Pad");
    return h("li", {}, target, " ", detail(purposeOf(board, pad) || valueOf(board, pad.part)));
  });
  return [`${netName(board, net)} has ${counted(onNet.length, "pad")}`, items];
}

export function connections(app: App, stage: Stage): HTMLElement {
  const { board, progress, selection } = app;
  const { settings } = progress;
  const title = h("span");
  const list = h("ul");
  const onclick = () => progress.set({ connectionsFolded: !settings.connectionsFolded });
  const fold = h("button", { type: "button", onclick }, title, icon("down"));
  const attributes = { class: "connections", "aria-label": "Connections", hidden: true };
  const element = h("section", attributes, fold, list);

  const link: Linker = (lit, ...content) => {
    const follow = (event: Event) => {
      event.preventDefault();
      revealSides(app, lit.focus ? [lit.focus] : []);
      selection.choose(lit);
      stage.bringIntoView(lit.focus);
      fold.focus();
    };
    return h("a", { href: fragmentOf(board, lit), onclick: follow }, ...content);
  };
  // Before the table hears of the choice, since it scrolls a row into the room that is left.
  selection.choosing.on(({ focus, nets: [net, ...others] }) => {
    const [text, items]: Content = focus
      ? pinList(app, focus, link)
      : net && others.length === 0
        ? padList(app, net, link)
        : ["", []];
    title.textContent = text;
    list.replaceChildren(...items);
    list.scrollTop = 0;
    element.hidden = items.length === 0;
  });
  showing(progress, "connectionsFolded", () => {
    list.hidden = settings.connectionsFolded;
    fold.setAttribute("aria-expanded", String(!settings.connectionsFolded));
  });
  return element;
}
