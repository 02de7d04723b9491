// Says what the pointer is over.
import { lengthText, netName, type Board, type Land, type Part } from "../data/board";
import type { Side } from "../data/facts";
import type { Point } from "../data/plane";
import { poleOf, purposeOf } from "../data/polarity";
import { h } from "../ui/dom";
import type { Hit } from "./picking";

type Fact = [name: string, text: string | false | undefined];

function sizeText(board: Board, land: Land | undefined): string | undefined {
  if (!land || land.form === "custom") return undefined;
  const [width, height] = [land.width, land.height].map((side) => lengthText(board, side));
  const size = land.form === "circle" ? `Ø ${width ?? ""}` : [width, height].join(" × ");
  return `${size} ${board.facts.unit}`;
}

function partTitle(part: Part): HTMLElement {
  return h("div", {}, h("b", {}, part.reference || "Unnamed"), " ", part.value);
}

function describe(
  board: Board,
  side: Side,
  { pad, track, parts }: Hit,
): [Node, Fact[]] | undefined {
  const net = (pad ?? track)?.net;
  const netFact: Fact = ["Net", net ? netName(board, net) : undefined];
  const part = pad ? pad.part : parts[0];
  const state: Fact = ["State", part && !part.fitted && "Not fitted"];
  if (pad) {
    const facts: Fact[] = [
      ["Pad", pad.number],
      ["Function", [purposeOf(board, pad), poleOf(board, pad)].filter(Boolean).join(", ")],
      netFact,
      ["Size", sizeText(board, pad[side])],
      ["Hole", sizeText(board, pad.hole)],
      state,
    ];
    return [part ? partTitle(part) : h("b", {}, "Via"), facts];
  }
  if (track) {
    const width = `${lengthText(board, track.width)} ${board.facts.unit}`;
    return [h("b", {}, "Track"), [netFact, ["Layer", track.layer.name], ["Width", width]]];
  }
  return part && [partTitle(part), [["Footprint", part.footprint], state]];
}

export class Tooltip {
  readonly element = h("div", { class: "tooltip", role: "tooltip", hidden: true });

  constructor(private readonly board: Board) {}

  /** `at` is in the window's coordinates. */
  show(side: Side, hit: Hit, at: Point): void {
    const { element } = this;
    const [title, facts = []] = describe(this.board, side, hit) ?? [];
    element.hidden = !title;
    if (!title) return;
    const terms = facts.flatMap(([name, text]) =>
      text ? [h("dt", {}, name), h("dd", {}, text)] : [],
    );
    element.replaceChildren(title, h("dl", {}, ...terms));
    const gap = 16;
    const { offsetWidth: width, offsetHeight: height } = element;
    const x = Math.max(Math.min(at.x + gap, innerWidth - width - 4), 4);
    const y = at.y - gap - height > 0 ? at.y - gap - height : at.y + gap;
    element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  }

  hide(): void {
    this.element.hidden = true;
  }
}
