// Addresses that open the page at some parts or a net: #ref=U1, #ref=R1,R2, #net=GND.
import type { Stage } from "../board/stage";
import { netName, type Board } from "../data/board";
import type { App } from "../state/app";
import type { Lit } from "../state/selection";
import { toast } from "./overlays";

export function linkTo(board: Board, { parts, nets, focus }: Lit): string {
  const names = nets.length
    ? nets.map((net) => netName(board, net))
    : (focus ? [focus] : parts).map((part) => part.reference);
  const list = [...new Set(names)].map(encodeURIComponent).join(",");
  return `${location.href.replace(/#.*/, "")}#${nets.length ? "net" : "ref"}=${list}`;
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

export function followLinks({ board, listing, progress, selection }: App, stage: Stage): void {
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
    if (parts.some(({ side }) => !progress.settings.canvaslayout.includes(side))) {
      progress.set({ canvaslayout: "FB" });
    }
    listing.ask({ filter: "", lookup: "", mounting: "" });
    selection.choose({ parts, nets, focus: parts.length === 1 ? parts[0] : undefined });
    stage.zoomToSelection();
  };
  addEventListener("hashchange", follow);
  follow();
}
