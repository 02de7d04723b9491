// The keyboard. help.ts tells the user of every key here.
import type { Stage } from "../board/stage";
import type { App } from "../state/app";
import type { Comparison } from "../state/comparison";
import { nothing } from "../state/selection";
import { placedColumn } from "../state/settings";
import type { Assembly } from "./assembly";
import { stepChange } from "./changes_panel";
import { openHelp } from "./help";
import { closeMenu } from "./overlays";
import { undoTick } from "./safeguards";

type Bindings = Record<string, (() => void) | undefined>;

const turnStep = 15;
const zoomStep = 1.5;
const panStep = 60;

/** Such as "n", "Alt+1" or "Ctrl+ArrowUp". */
function nameOf(event: KeyboardEvent): string {
  const { altKey, ctrlKey, metaKey, shiftKey, code, key } = event;
  // Option on a Mac, digits on AZERTY and letters of other scripts only show in the key's place.
  const byPlace = !/^[a-z]$/i.test(key) && (altKey || /^\p{L}$/u.test(key));
  const place = byPlace ? /^(?:Key|Digit)(.)$/.exec(code)?.[1] : undefined;
  const base = (place ?? key).replace(/^.$/, (letter) => letter.toLowerCase());
  const shifted = shiftKey && key.startsWith("Arrow");
  return [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shifted && "Shift", base]
    .filter(Boolean)
    .join("+");
}

function focusOn(id: string): void {
  document.querySelector<HTMLInputElement>(`#${id}`)?.select();
  document.getElementById(id)?.focus();
}

/** These work in a search box too. */
function tableKeys({ progress, selection }: App): Bindings {
  const extend = (by: 1 | -1) => {
    const row = selection.neighbour(by);
    if (row) selection.extendTo(row);
  };
  const keys: Bindings = {
    ArrowUp: () => selection.step(-1),
    ArrowDown: () => selection.step(1),
    "Shift+ArrowUp": () => extend(-1),
    "Shift+ArrowDown": () => extend(1),
    "Alt+f": () => focusOn("filter"),
    "Alt+r": () => focusOn("lookup"),
    "Alt+z": () => progress.set({ bomlayout: "bom-only" }),
    "Alt+x": () => progress.set({ bomlayout: "left-right" }),
    "Alt+c": () => progress.set({ bomlayout: "top-bottom" }),
    "Alt+v": () => progress.set({ canvaslayout: "F" }),
    "Alt+b": () => progress.set({ canvaslayout: "FB" }),
    "Alt+n": () => progress.set({ canvaslayout: "B" }),
  };
  progress.settings.checkboxes.slice(0, 9).forEach((name, index) => {
    keys[`Alt+${index + 1}`] = () => progress.toggle(name, selection.listedParts);
  });
  return keys;
}

function boardKeys({ progress }: App, stage: Stage): Bindings {
  const turn = (by: number) =>
    progress.set({ boardRotation: progress.settings.boardRotation + by });
  return {
    ArrowLeft: () => turn(turnStep),
    ArrowRight: () => turn(-turnStep),
    "Ctrl+ArrowLeft": () => stage.nudge(1, { x: panStep, y: 0 }),
    "Ctrl+ArrowRight": () => stage.nudge(1, { x: -panStep, y: 0 }),
    "Ctrl+ArrowUp": () => stage.nudge(1, { x: 0, y: panStep }),
    "Ctrl+ArrowDown": () => stage.nudge(1, { x: 0, y: -panStep }),
    "+": () => stage.nudge(zoomStep),
    "=": () => stage.nudge(zoomStep),
    "-": () => stage.nudge(1 / zoomStep),
    "0": () => stage.fit(),
    z: () => stage.zoomToSelection(),
    d: () => progress.set({ dimOthers: !progress.settings.dimOthers }),
    // With Tab, it lies beyond every row of the table.
    l: () => {
      const opener = document.querySelector<HTMLElement>(".board-tools [aria-haspopup]");
      opener?.focus();
      if (opener === document.activeElement) opener?.click();
    },
    "?": openHelp,
  };
}

function browsingKeys(app: App, assembly: Assembly): Bindings {
  const { progress, selection } = app;
  return {
    n: () => {
      progress.tick(placedColumn(progress.settings), selection.listedParts, true);
      selection.step(1);
    },
    a: () => assembly.start(),
    "/": () => focusOn("filter"),
    "Ctrl+z": () => undoTick(app),
    Escape: () => selection.choose(nothing),
  };
}

function comparingKeys(app: App, stage: Stage, comparison: Comparison): Bindings {
  return {
    ArrowUp: () => stepChange(app, stage, comparison, -1),
    ArrowDown: () => stepChange(app, stage, comparison, 1),
    o: () => comparison.show({ overlaysCopper: !comparison.view.overlaysCopper }),
    Escape: () => {
      app.selection.choose(nothing);
      stage.fit();
    },
  };
}

function assemblyKeys(assembly: Assembly, onButton: boolean): Bindings {
  const place = () => assembly.place();
  const undo = () => assembly.undo();
  return {
    // A button that was reached with Tab keeps its own keys.
    ...(onButton ? {} : { " ": place, Enter: place }),
    n: place,
    s: () => assembly.skip(),
    g: () => assembly.skip(true),
    u: undo,
    Backspace: undo,
    "Ctrl+z": undo,
    a: () => assembly.stop(),
    Escape: () => assembly.stop(),
  };
}

export function watchKeys(app: App, stage: Stage, assembly: Assembly): void {
  let tabbed = false;
  document.addEventListener("pointerdown", () => (tabbed = false));
  const bindingsAt = (target: Element): Bindings => {
    if (target.matches("input[type=search]")) return tableKeys(app);
    const takesKeys =
      "input:not([type=checkbox], [type=color]), select, textarea, [contenteditable]";
    if (target.matches(takesKeys)) return {};
    const modeKeys = assembly.isActive
      ? assemblyKeys(assembly, tabbed && target.matches("button, input"))
      : app.comparison?.view.isOpen
        ? comparingKeys(app, stage, app.comparison)
        : { ...tableKeys(app), ...browsingKeys(app, assembly) };
    return { ...boardKeys(app, stage), ...modeKeys };
  };
  document.addEventListener("keydown", (event) => {
    // Autofill sends an event of this name that is no key.
    if (!(event instanceof KeyboardEvent)) return;
    tabbed ||= event.key === "Tab";
    if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
    if (event.key === "Escape" && closeMenu()) return;
    const act = bindingsAt(event.target as Element)[nameOf(event)];
    if (!act) return;
    event.preventDefault();
    // A key or foot switch that is held down must not tick one part after another.
    if (!event.repeat || /^(Arrow|[-+=])/.test(event.key)) act();
  });
}
