// What assembly mode says of the part that is next.
import { sideNames, valueOf, type Part } from "../data/board";
import type { Change } from "../data/changes";
import { fieldsOf } from "../data/fields";
import type { App } from "../state/app";
import { h, type Child } from "./dom";
import { polarityWarning, terminalFacts } from "./orientation_text";

/** A value of more letters is set smaller. */
const longValue = 10;

type Fact = [name: string, text: string];

/** `change` is given for a step of rework, which takes its old part off or puts its new one on. */
export function partHeading({ board }: App, part: Part, change?: Change): HTMLElement {
  const isOld = change?.before === part;
  const value = (isOld ? part.value : valueOf(board, part)) || "No value";
  return h(
    "div",
    { class: "part", role: "status" },
    change && h("p", { class: isOld ? "verb off" : "verb" }, isOld ? "Take off" : "Put on"),
    h("p", { class: "reference" }, part.reference),
    h("p", { class: value.length > longValue ? "value long" : "value" }, value),
  );
}

function fieldFacts({ board, progress }: App, part: Part): Fact[] {
  const { shownFields } = progress.settings;
  return fieldsOf(board)
    .filter(
      ({ name, isExtra, isPartNumber }) => !isExtra || isPartNumber || shownFields.includes(name),
    )
    .filter(({ name }) => name !== "Value" && name !== "Footprint")
    .map((field) => [field.name, field.of(part)]);
}

export function partDetails(app: App, part: Part, change?: Change): Child[] {
  const { board, progress } = app;
  const isOld = change?.before === part;
  const facts: Fact[] = [
    ...(isOld ? [] : terminalFacts(board, part)),
    ["Change", change?.lines.join("\n") ?? ""],
    ["Note", progress.noteOn([part])],
    ["Side", sideNames[part.side]],
    ["Footprint", part.footprint],
    ...(isOld ? [] : fieldFacts(app, part)),
  ];
  const terms = facts.flatMap(([name, text]) =>
    text ? [h("dt", {}, name), h("dd", {}, text)] : [],
  );
  const warning = isOld ? undefined : polarityWarning(board, part);
  return [warning && h("p", { class: "caution" }, warning), h("dl", {}, ...terms)];
}
