// Addresses that open the page at some parts or a net: #ref=U1, #ref=R1,R2, #net=GND.
import type { Stage } from "../board/stage";
import { netName, type Board, type Part } from "../data/board";
import type { App } from "../state/app";
import type { Lit } from "../state/selection";
import { toast } from "./overlays";

export function fragmentOf(board: Board, { parts, nets, focus }: Lit): string {
  const names = nets.length
    ? nets.map((net) => netName(board, net))
    : (focus ? [focus] : parts).map((part) => part.reference);
  return `#${nets.length ? "net" : "ref"}=${[...new Set(names)].map(encodeURIComponent).join(",")}`;
}

export const linkTo = (board: Board, lit: Lit): string =>
  location.href.replace(/#.*/, "") + fragmentOf(board, lit);

/** Shows both sides if one of the parts is on the side that is hidden. */
export function revealSides({ progress }: App, parts: Part[]): void {
  if (parts.some(({ side }) => !progress.settings.canvaslayout.includes(side))) {
    progress.set({ canvaslayout: "FB" });
  }
}

/** Unlike in a query, a plus is itself: +5V. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Exact matches if there are any, or else those that differ in case. */
function named<Item>(items: Item[], nameOf: (item: Item) => string, name: string): Item[] {
  const exact = items.filter((item) => nameOf(item) === name);
  const lower = name.toLowerCase();
  return exact.length > 0 ? exact : items.filter((item) => nameOf(item).toLowerCase() === lower);
}

export function followLinks(app: App, stage: Stage): void {
  const { board, listing, selection } = app;
  const follow = () => {
    const [, kind, list = ""] = /^#(ref|net)=(.+)/.exec(location.hash) ?? [];
    if (!kind) return;
    const find = <Item>(items: Item[], nameOf: (item: Item) => string) =>
      list.split(",").flatMap((name) => named(items, nameOf, decoded(name)));
    const parts = kind === "ref" ? find(board.parts, (part) => part.reference) : [];
    const nets = kind === "net" ? find([...board.facts.nets.keys()], (n) => netName(board, n)) : [];
    if (parts.length + nets.length === 0) {
      toast(`This board has no ${kind === "ref" ? "part" : "net"} ${decoded(list)}.`);
      return;
    }
    revealSides(app, parts);
    listing.ask({ filter: "", lookup: "", mounting: "" });
    const focus = parts.length === 1 ? parts[0] : undefined;
    const change = focus && app.comparison?.litAt(focus);
    if (!change) app.comparison?.show({ isOpen: false });
    selection.choose(change ?? { parts, nets, focus });
    stage.zoomToSelection();
  };
  addEventListener("hashchange", follow);
  follow();
}
