import type { Part } from "../data/board";

/** Of parts, or of one net. */
export interface Row {
  index: number;
  parts: Part[];
  net?: number;
  /** Listed apart, after the others. */
  unfitted: boolean;
}
