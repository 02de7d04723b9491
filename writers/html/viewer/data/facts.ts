// The JSON half of the page's data, as facts.cpp writes it.

export const dataVersion = 1;

export type Side = "F" | "B";
export type Mounting = "" | "smd" | "tht";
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
  padNumbers: string[];
  glyphs: Glyph[];
  bom: BomFacts;
}
