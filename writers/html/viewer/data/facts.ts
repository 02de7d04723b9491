// The JSON half of the page's data, as facts.cpp writes it.

export const dataVersion = 1;

export type Side = "F" | "B";
export type Mounting = "" | "smd" | "tht";
/** Why a part is listed after the others, and is no step of assembly. */
export type Apart = "" | "unfitted" | "unnamed" | "padless";
export type LayerRole =
  "copper" | "silkscreen" | "fabrication" | "courtyard" | "mask" | "paste" | "outline" | "other";

export interface Metadata {
  title: string;
  revision: string;
  company: string;
  date: string;
  variant: string;
  file: string;
}

export interface LayerFacts {
  name: string;
  role: LayerRole;
  side: Side | "inner" | "none";
}

export interface PartFacts {
  reference: string;
  value: string;
  footprint: string;
  id: string;
  side: Side;
  mounting: Mounting;
  fitted: boolean;
  apart: Apart;
  /** In millimetres, or 0 if the design does not say. */
  height: number;
  /** Pairs of an index into `Facts.fields` and one into `Facts.texts`. */
  fields: number[];
  /** Pairs of a pad's number and its function, as indices into `Facts.texts`. */
  functions: number[];
}

export interface FieldFacts {
  name: string;
  isPartNumber: boolean;
}

/** A part number in which the parts of some row differ. The page need not carry its text. */
export interface MixedNumber {
  /** Each spelling of the field's name. */
  names: string[];
  /** By the index of each part that has one: a number from 1, equal for equal part numbers. */
  kinds: Record<number, number>;
}

/** In thousandths of a capital's height. A character that our font lacks has no strokes. */
export interface Glyph {
  code: number;
  advance: number;
  strokes?: number[][];
}

/** Parts are given by index. */
export interface BomFacts extends Record<Side | "FB", number[][]> {
  columns: string[];
  cells: string[][];
  skipped: number[];
}

export interface ChangedPartFacts {
  /** Indices into the parts of the board and of its earlier revision, or -1. */
  now: number;
  before: number;
  kinds: string[];
  /** What changed, in words. */
  lines: string[];
  rework: boolean;
}

export interface ChangeFacts {
  parts: ChangedPartFacts[];
  renamedNets: [before: string, after: string][];
  artwork: { what: string; added: number; removed: number }[];
}

export interface Facts {
  version: number;
  generator: string;
  unit: "mm" | "mil" | "inch";
  metadata: Metadata;
  /** Settings, as the flags gave them. */
  defaults: unknown;
  layers: LayerFacts[];
  /** Net 0 stands for no net. */
  nets: string[];
  parts: PartFacts[];
  fields: FieldFacts[];
  texts: string[];
  mixedNumbers: MixedNumber[];
  padNumbers: string[];
  glyphs: Glyph[];
  bom: BomFacts;
  /** With --compare. The earlier revision then has data blocks of its own. */
  changes?: ChangeFacts;
}
