// Which way round a part goes. Only what the design states counts: tools number a diode's pads in
// either order, so a pad's number alone never makes it an anode or a cathode.
import type { Board, Pad, Part } from "./board";
import { pairedWith } from "./fields";
import { prefixOf } from "./references";

export type Pole = "cathode" | "anode" | "positive" | "negative";

/** The pads that have one number. */
export interface Pin {
  number: string;
  /** What the design says that it is, such as "K" or "SDA". It may be empty. */
  purpose: string;
  pads: Pad[];
}

export interface Terminal extends Pin {
  /** As the design spells it: its function if that states the pole, and else its number. */
  label: string;
  pole: Pole | undefined;
}

export interface Orientation {
  /** The poles, or else the first pin. */
  marked: Terminal[];
  /** Those among them to look for: the cathode, the positive end or the first pin. */
  keys: Terminal[];
}

const diodePrefixes = /^(D|LED|LD|CR|ZD|DZ|DS|VD|HL|TVS|PD)$/;
const diodeWords = /(^|[^a-z]|chip|smd|smt|rgb|ir|duo)led|diode/i;
const polarisedCapacitorWords = [
  /(^|[^a-z])(cp|cpol|pol|ele|al)([^a-z]|$)|elec|tant|polari[sz]|elko|panasonic|cap\+/i,
  // The names of IPC-7351, of EasyEDA's library and of AVX's tantalums.
  /cap[ap]e|capmp|cappr|cap-(smd|th)_bd|taj[a-e]/i,
];
/** With more pins than this, + and - are an amplifier's inputs or the like. */
const mostPolarisedPins = 4;

const poles: [Pole, RegExp][] = [
  ["cathode", /^(k|c|ca?th?|[ck]athode?)$/i],
  ["anode", /^(a|an|anode?)$/i],
  ["positive", /^(\+|pos|plus|positive)$/i],
  ["negative", /^([-\u2212]|neg|minus|negative)$/i],
];

/** Empty if it only repeats the number. An overbar, which comes as ~{RST}, becomes ~RST. */
export function purposeOf({ facts }: Board, { part, number }: Pad): string {
  const { texts } = facts;
  const text = texts[pairedWith(part?.functions ?? [], (key) => texts[key] === number)] ?? "";
  return text === number || text === "~" ? "" : text.replace(/~\{(.*?)\}/g, "~$1");
}

/** In the order of the pads. Holes without copper, and pads without a number, are none. */
export function pinsOf(board: Board, part: Part): Pin[] {
  const pins = new Map<string, Pin>();
  for (const pad of part.pads) {
    const { number } = pad;
    if (number === "" || !(pad.F ?? pad.B) || pins.get(number)?.pads.push(pad)) continue;
    pins.set(number, { number, purpose: purposeOf(board, pad), pads: [pad] });
  }
  return [...pins.values()];
}

function isDiode(part: Part): boolean {
  const prefix = prefixOf(part);
  // A phototransistor comes in an LED's package.
  return diodePrefixes.test(prefix) || (prefix !== "Q" && diodeWords.test(part.footprint));
}

const poleNamed = (name: string) => poles.find(([, pattern]) => pattern.test(name))?.[0];

/** K2 is the cathode of a second diode, and Eagle tells the pads of one pin apart by @1 and @2. */
const withoutCount = (name: string) => name.replace(/(?<=[a-z+-])\d+$|@\d+$/i, "");

function terminalOf(pin: Pin, _: number, pins: Pin[]): Terminal {
  const byPurpose = poleNamed(withoutCount(pin.purpose));
  // Among more pads, K2 may be a ball of a grid.
  const isCounted = pins.length === 2 || /@|^[+-]/.test(pin.number);
  const byNumber = poleNamed(isCounted ? withoutCount(pin.number) : pin.number);
  return { ...pin, label: byPurpose ? pin.purpose : pin.number, pole: byPurpose ?? byNumber };
}

/** The terminals whose pole is beyond doubt. A and C also name the pins of switches and others. */
function polesOf(part: Part, terminals: Terminal[]): Terminal[] {
  const having = (...wanted: Pole[]) => terminals.filter((t) => t.pole && wanted.includes(t.pole));
  const [cathodes, anodes] = [having("cathode"), having("anode")];
  const isPlain = terminals.length === 2 && cathodes.some(({ label }) => !/^c\d*$/i.test(label));
  if (cathodes.length > 0 && anodes.length > 0 && (isPlain || isDiode(part))) {
    return [...cathodes, ...anodes];
  }
  const signed = [...having("positive"), ...having("negative")];
  // The first is outlined, and on every diode that is to be the same end.
  if (isDiode(part) && terminals.length === 2) signed.reverse();
  return terminals.length <= mostPolarisedPins || signed.length === terminals.length ? signed : [];
}

/** A pad named A whose function is K leaves the design's own meaning in doubt. */
function contradicts({ number, pole }: Terminal): boolean {
  const byNumber = poleNamed(number);
  const isHigh = (which: Pole | undefined) => which === "anode" || which === "positive";
  return byNumber !== undefined && isHigh(byNumber) !== isHigh(pole);
}

const known = new WeakMap<Part, Orientation>();

export function orientationOfPart(board: Board, part: Part): Orientation {
  let orientation = known.get(part);
  if (orientation) return orientation;
  const terminals = pinsOf(board, part).map(terminalOf);
  const stated = polesOf(part, terminals);
  if (stated.length > 0 && !stated.some(contradicts)) {
    orientation = { marked: stated, keys: stated.filter(({ pole }) => pole === stated[0]?.pole) };
  } else {
    const first = terminals
      .filter(({ pads }) => pads.some((pad) => pad.firstPin))
      .map((terminal) => ({ ...terminal, label: terminal.number, pole: undefined }));
    orientation = { marked: first, keys: first };
  }
  known.set(part, orientation);
  return orientation;
}

export function poleOf(board: Board, pad: Pad): Pole | undefined {
  const marked = pad.part ? orientationOfPart(board, pad.part).marked : [];
  return marked.find(({ number }) => number === pad.number)?.pole;
}

/** For a part that seems to have a polarity which the design does not state: what to find out. */
export function unstatedPole(board: Board, part: Part): string | undefined {
  const { marked } = orientationOfPart(board, part);
  const [first, second, third] = pinsOf(board, part).map(terminalOf);
  if (marked.some(({ pole }) => pole) || !first || !second || third) return undefined;
  // Two anodes or two cathodes make a suppressor, which goes either way round.
  if (first.pole && first.pole === second.pole) return undefined;
  if (isDiode(part)) return "the cathode";
  const isCapacitor = /^(C|CP|CE|EC|TC)$/.test(prefixOf(part));
  const isPolarised = polarisedCapacitorWords.some((words) =>
    words.test(`${part.footprint} ${part.value}`),
  );
  return isCapacitor && isPolarised ? "positive" : undefined;
}

/** Such as "Cathode (K)" or "Pin 1". */
export function terminalName({ pole, label }: Terminal): string {
  return pole ? `${pole.replace(/^./, (first) => first.toUpperCase())} (${label})` : `Pin ${label}`;
}
