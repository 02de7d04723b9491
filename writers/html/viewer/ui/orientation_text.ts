// A part's orientation in words.
import type { Board, Part } from "../data/board";
import { orientationOfPart, terminalName, unstatedPole } from "../data/polarity";

/** For each marked terminal: its name, and its pad and net. */
export function terminalFacts(board: Board, part: Part): [name: string, text: string][] {
  const { marked, keys } = orientationOfPart(board, part);
  return marked.map((terminal) => {
    const { label, number, pads } = terminal;
    const net = board.facts.nets[pads[0]?.net ?? 0];
    const pieces = [
      keys.includes(terminal) && "outlined",
      label !== number && `pad ${number}`,
      !terminal.pole && terminal.purpose,
      net && `net ${net}`,
    ];
    const text = pieces.filter(Boolean).join(" \u00b7 ") || `pad ${number}`;
    return [terminalName(terminal), text];
  });
}

/** For a diode or a polarised capacitor whose poles the design does not name. */
export function polarityWarning(board: Board, part: Part): string | undefined {
  const pole = unstatedPole(board, part);
  return pole && `The board file does not say which pad is ${pole}. Go by the board's marking.`;
}
