import type { Part } from "../data/board";
import type { Apart } from "../data/facts";

/** Of parts, or of one net. */
export interface Row {
  index: number;
  parts: Part[];
  net?: number;
  apart: Apart;
}
