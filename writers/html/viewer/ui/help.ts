import { section } from "./controls";
import { h } from "./dom";
import { openDialog } from "./overlays";

/** Brackets make a key cap, and backticks code. */
const topics: Record<string, [how: string, what: string][]> = {
  Table: [
    ["[↑] [↓]", "Previous or next row"],
    ["[Shift] [↑] [↓]", "Add a row to the selection"],
    ["[Ctrl] or [Shift] click", "Select several rows"],
    ["[N]", "Tick Placed and go on"],
    ["[Alt] [1] to [9]", "Toggle that checkbox"],
    ["[Ctrl] [Z]", "Undo a tick"],
    ["[Alt] [F] or [/]", "Filter"],
    ["[Alt] [R]", "Look up a reference"],
    ["[Esc]", "Clear the selection"],
  ],
  Board: [
    ["[←] [→]", "Turn by 15°"],
    ["[+] [−] [0]", "Zoom in, out, or to fit"],
    ["[Ctrl] with an arrow", "Pan"],
    ["[Z]", "Zoom to the selection"],
    ["[D]", "Dim all but the selection"],
    ["[L]", "Layers"],
    ["[Alt] [V] [B] [N]", "Front, both, back"],
    ["[Alt] [Z] [X] [C]", "Table only, beside, above"],
    ["Click again", "The pad's net, then the next part"],
    ["Right-click", "Fit (or tap with two fingers)"],
  ],
  Assembly: [
    ["[A]", "Start or leave"],
    ["[Space] [Enter] [N]", "Placed: on to the nearest"],
    ["[S]", "Skip the part"],
    ["[G]", "Skip the group"],
    ["[U] [Backspace]", "Undo"],
  ],
  Changes: [
    ["[↑] [↓]", "Previous or next change"],
    ["[O]", "Old and new copper"],
  ],
  Filter: [
    ["`10k 0603`", "Both words"],
    ["`10k | 22k`", "Either"],
    ["`0.1uF`", "Also 100n and 100nF"],
    ["`value:120`", "In one column"],
    ["`value:=120`", "The whole cell"],
    ['`"10k 1%"`', "A phrase"],
  ],
};

function styled(text: string): (Node | string)[] {
  return text.split(/(\[.+?\]|`.+?`)/).map((piece, i) => {
    return i % 2 ? h(piece.startsWith("[") ? "kbd" : "code", {}, piece.slice(1, -1)) : piece;
  });
}

export function openHelp(): void {
  const sections = Object.entries(topics).map(([title, lines]) => {
    const terms = lines.flatMap(([how, what]) => [h("dt", {}, ...styled(how)), h("dd", {}, what)]);
    return section(title, h("dl", {}, ...terms));
  });
  openDialog("Keys and tips", "help", h("div", {}, ...sections));
}
