// The list of what changed, in place of the table.
import type { Stage } from "../board/stage";
import { boardDetails, groupedBy, hasTracks } from "../data/board";
import { toneOf, type Change, type Changes } from "../data/changes";
import type { App } from "../state/app";
import { litByChange, type Comparison } from "../state/comparison";
import { nothing } from "../state/selection";
import { reworkSteps } from "../state/steps";
import type { Assembly } from "./assembly";
import { button, checkRow, section } from "./controls";
import { h, present, type Child } from "./dom";
import { revealSides } from "./links";

export function chooseChange(app: App, stage: Stage, change: Change): void {
  revealSides(
    app,
    [change.now, change.before].filter((part) => part !== undefined),
  );
  app.selection.choose(litByChange(change));
  stage.zoomToSelection();
}

/** To the next or previous change in the list, round its ends. */
export function stepChange(app: App, stage: Stage, comparison: Comparison, by: 1 | -1): void {
  const { shown } = comparison;
  const current = comparison.changeIn(app.selection.choice);
  const from = current ? shown.indexOf(current) : by > 0 ? -1 : 0;
  const next = shown[(from + by + shown.length) % shown.length];
  if (next) chooseChange(app, stage, next);
}

function entryFor(change: Change, onclick: () => void): HTMLElement {
  const part = change.now ?? change.before;
  return h(
    "button",
    { type: "button", class: `change ${toneOf(change)}`, onclick },
    h(
      "span",
      { class: "subject" },
      h("b", {}, part?.reference || "Unnamed"),
      h("small", {}, part?.value),
    ),
    h("span", { class: "lines" }, ...change.lines.map((line) => h("span", {}, line))),
  );
}

function kindFilter(comparison: Comparison): HTMLElement {
  const { parts } = comparison.changes;
  const counts = groupedBy(
    parts.flatMap(({ kinds }) => kinds),
    (kind) => kind,
  );
  const buttons = [...counts].map(([kind, { length }]) => {
    const isOn = () => comparison.view.kind === kind;
    const element = button(`${kind} ${length}`, undefined, () =>
      comparison.show({ kind: isOn() ? "" : kind }),
    );
    comparison.changed.on(() => element.setAttribute("aria-pressed", String(isOn())));
    return element;
  });
  return h("div", { class: "kinds", role: "group", "aria-label": "Kinds of change" }, ...buttons);
}

function otherChanges({ artwork, renamedNets }: Changes): Child[] {
  const list = (title: string, lines: string[]) =>
    lines.length > 0 && section(title, ...lines.map((line) => h("p", {}, line)));
  const counts = artwork.map(({ what, added, removed }) => {
    const amounts = [added > 0 && `${added} added`, removed > 0 && `${removed} removed`];
    return `${what}: ${amounts.filter(Boolean).join(", ")}`;
  });
  return [
    list("Copper and artwork", counts),
    list(
      "Renamed nets",
      renamedNets.map((names) => names.join(" \u2192 ")),
    ),
  ];
}

function overlaySwitch({ board, selection }: App, comparison: Comparison): Child[] {
  const label = hasTracks(board) ? "Old and new copper" : "Old and new pads";
  const { element, input } = checkRow(label, false, (overlaysCopper) => {
    selection.choose(nothing);
    comparison.show({ overlaysCopper });
  });
  const legend = h("p", { class: "legend" });
  comparison.changed.on(() => {
    const { overlaysCopper } = comparison.view;
    const keys: Record<string, string> = overlaysCopper
      ? { added: "Only new", removed: "Only old", unchanged: "Both" }
      : { added: "Added", changed: "Changed", removed: "Was here" };
    input.checked = overlaysCopper;
    legend.replaceChildren(
      ...Object.entries(keys).map(([tone, text]) => h("span", { class: tone }, text)),
    );
  });
  return [element, legend];
}

export function changesPanel(app: App, comparison: Comparison, stage: Stage, assembly: Assembly) {
  const { board, selection } = app;
  const { changes } = comparison;
  const { file, revision } = changes.earlier.facts.metadata;
  const entries = new Map(
    changes.parts.map((change) => [
      change,
      entryFor(change, () => chooseChange(app, stage, change)),
    ]),
  );
  const others = present(otherChanges(changes));
  const isSame = entries.size + others.length === 0;
  const steps = reworkSteps(board, changes);
  const rework = button(
    `Rework (${steps.flat().length})`,
    "play",
    () => assembly.startRework(steps),
    "primary",
  );
  rework.hidden = steps.length === 0;
  const isNewRevision = revision !== "" && revision !== board.facts.metadata.revision;

  const element = h(
    "section",
    { class: "changes", "aria-label": "Changes" },
    h(
      "header",
      {},
      h(
        "h2",
        {},
        `Changes since ${isNewRevision ? `Rev ${revision}` : file || "the earlier revision"}`,
      ),
      h(
        "p",
        { class: "hint" },
        [file, ...boardDetails(changes.earlier)].filter(Boolean).join(" \u00b7 "),
      ),
      kindFilter(comparison),
    ),
    h(
      "div",
      { class: "list" },
      ...entries.values(),
      ...others,
      isSame && h("p", { class: "same" }, "Nothing has changed."),
    ),
    h("footer", {}, h("div", {}, ...overlaySwitch(app, comparison)), rework),
  );
  comparison.changed.on(() => {
    const shown = new Set(comparison.shown);
    for (const [change, entry] of entries) entry.hidden = !shown.has(change);
    element.hidden = !comparison.view.isOpen;
    document.body.classList.toggle("comparing", comparison.view.isOpen);
  });
  let current: HTMLElement | undefined;
  selection.chosen.on(() => {
    const change = comparison.changeIn(selection.choice);
    current?.removeAttribute("aria-current");
    current = change && entries.get(change);
    current?.setAttribute("aria-current", "true");
    current?.scrollIntoView({ block: "nearest" });
  });
  comparison.show({});
  return element;
}

/** Switches between the table and the changes. */
export function changesButton(
  { selection }: App,
  comparison: Comparison,
  stage: Stage,
): HTMLElement {
  const toggle = () => {
    selection.choose(nothing);
    comparison.show({ isOpen: !comparison.view.isOpen });
    stage.fit();
  };
  const element = button("Changes", "compare", toggle, "toggle");
  const show = () => element.setAttribute("aria-pressed", String(comparison.view.isOpen));
  element.setAttribute("aria-label", "Changes");
  comparison.changed.on(show);
  show();
  return element;
}
