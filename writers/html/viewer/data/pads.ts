// Reads the runs of pads and vias that pad_runs.cpp writes.
import type { Land, Pad, PadRun, Part } from "./board";
import { item, NumberReader } from "./numbers";

const traits = { tentedF: 2, tentedB: 4 };
const landForms = ["rectangle", "oval", "circle", "custom"] as const;
const holeForms = ["circle", "oval", "rectangle"] as const;

function plainLand(form: Land["form"], width: number, height: number, angle = 0): Land {
  return { form, width, height, angle, x: 0, y: 0, radius: 0, chamfered: 0, chamfer: 0, rings: [] };
}

function reachOf(land: Land): number {
  const { width, height } = land;
  let reach = (land.form === "circle" ? width : Math.sqrt(width * width + height * height)) / 2;
  for (const ring of land.rings) {
    for (const coordinate of ring) reach = Math.max(reach, Math.abs(coordinate) * Math.SQRT2);
  }
  return reach + Math.abs(land.x) + Math.abs(land.y);
}

/** Pads of one shape share these. */
type Stack = Pick<Pad, "F" | "B" | "inner" | "hole" | "reach">;

export interface PackedRun extends PadRun {
  /** The net of each, and of a part's pads also the number and whether it is pin 1. */
  identities: Uint8Array;
}

export class PadReader {
  private readonly stacks: Stack[] = [];

  constructor(
    private readonly input: NumberReader,
    private readonly numbers: string[],
  ) {}

  /** Without a part, they are vias. */
  runs(part?: Part): PackedRun[] {
    return this.input.terminated((head) => this.run(head, part));
  }

  /** An object for each pad. Only what points at pads needs these. */
  padsOf(runs: PackedRun[]): Pad[] {
    const pads: Pad[] = [];
    for (const run of runs) {
      const { positions, part, angle, tentedF, tentedB, F, B, inner, hole, reach } = run;
      const input = new NumberReader(run.identities);
      for (let i = 0; i < positions.length; i += 2) {
        pads.push({
          x: positions[i] ?? 0,
          y: positions[i + 1] ?? 0,
          net: input.integer(),
          number: part ? item(this.numbers, input.integer()) : "",
          firstPin: part !== undefined && input.integer() !== 0,
          part,
          angle,
          tentedF,
          tentedB,
          F,
          B,
          inner,
          hole,
          reach,
        });
      }
    }
    return pads;
  }

  private run(head: number, part: Part | undefined): PackedRun {
    const { input } = this;
    const angle = input.angle();
    const positions = input.points();
    const identities = input.skipped();
    // A stack is spelled out after the first use of its number.
    const { F, B, inner, hole, reach } = (this.stacks[input.integer()] ??= this.stack());
    const tentedF = (head & traits.tentedF) !== 0;
    const tentedB = (head & traits.tentedB) !== 0;
    return { positions, identities, part, angle, tentedF, tentedB, F, B, inner, hole, reach };
  }

  private stack(): Stack {
    const { input } = this;
    const stack: Stack = {
      F: undefined,
      B: undefined,
      inner: undefined,
      hole: undefined,
      reach: 0,
    };
    for (let lands = input.integer(); lands > 0; lands--) {
      const where = input.integer();
      const land = this.land();
      if (where & 1) stack.F = land;
      if (where & 2) stack.B = land;
      if (where & 4) stack.inner = land;
      stack.reach = Math.max(stack.reach, reachOf(land));
    }
    if (input.integer()) {
      const form = item(holeForms, input.integer());
      stack.hole = plainLand(form, input.real(), input.real(), input.angle());
      stack.reach = Math.max(stack.reach, reachOf(stack.hole));
    }
    return stack;
  }

  private land(): Land {
    const { input } = this;
    const land = plainLand(item(landForms, input.integer()), input.real(), input.real());
    land.x = input.real();
    land.y = input.real();
    land.radius = input.real();
    land.chamfered = input.integer();
    land.chamfer = input.real();
    land.rings = input.counted(() => input.vectors());
    return land;
  }
}
