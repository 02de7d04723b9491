// What the user can set. The names are stored, and most are InteractiveHtmlBom's: never change one.

const choices = {
  bomlayout: ["left-right", "top-bottom", "bom-only"],
  canvaslayout: ["FB", "F", "B"],
  bommode: ["grouped", "ungrouped", "netlist"],
  highlightpin1: ["none", "all", "selected"],
} as const;

type Choices = { -readonly [Name in keyof typeof choices]: (typeof choices)[Name][number] };

const plainDefaults = {
  darkMode: false,
  headerFolded: false,
  redrawOnDrag: true,
  highlightRowOnClick: false,
  dimOthers: false,
  followSelection: false,
  renderPads: true,
  renderSilkscreen: true,
  renderReferences: true,
  renderValues: true,
  renderFabrication: false,
  renderCourtyards: false,
  renderTracks: true,
  renderZones: true,
  renderFarCopper: false,
  renderDnpOutline: false,
  renderMaskOpenings: true,
  /** Names of the inner and user layers that are switched on. */
  shownLayers: [] as string[],
  boardRotation: 0,
  offsetBackRotation: false,
  checkboxes: ["Sourced", "Placed"],
  markWhenChecked: "Placed",
  batchSize: 1,
  columnOrder: [] as string[],
  hiddenColumns: [] as string[],
  /** Fields beyond the BOM's columns that have a column. */
  shownFields: [] as string[],
  /** Fields in which the parts of a row must agree, besides those of the BOM. */
  groupedFields: [] as string[],
  connectionsFolded: false,
  netColors: {} as Record<string, string>,
};

export type Settings = Choices & typeof plainDefaults;
export type SettingName = keyof Settings;
export type SwitchName = {
  [Name in SettingName]: Settings[Name] extends boolean ? Name : never;
}[SettingName];

export const builtInSettings: Settings = {
  bomlayout: "left-right",
  canvaslayout: "FB",
  bommode: "grouped",
  highlightpin1: "none",
  ...plainDefaults,
};

export const largestBatch = 1_000_000;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The members of an object, or none for anything else. */
export function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}

export function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

/** From -180 to 180, in steps of 5. */
function snappedRotation(degrees: number): number {
  const turns = Math.abs(degrees) > 180 ? Math.round(degrees / 360) : 0;
  return Math.round((degrees - 360 * turns) / 5) * 5;
}

/** Undefined if the value will not do. */
function validValue(name: SettingName, value: unknown): unknown {
  if (name === "highlightpin1" && ["true", "false"].includes(String(value))) {
    return String(value) === "true" ? "all" : "none";
  }
  if (name in choices) {
    const allowed: readonly unknown[] = choices[name as keyof Choices];
    return allowed.includes(value) ? value : undefined;
  }
  const usual = builtInSettings[name];
  if (Array.isArray(usual)) {
    return Array.isArray(value) ? [...new Set(stringsIn(value))].filter(Boolean) : undefined;
  }
  if (name === "netColors") {
    const isColour = (text: unknown) => typeof text === "string" && /^#[\da-f]{6}$/i.test(text);
    return Object.fromEntries(entriesOf(value).filter(([, colour]) => isColour(colour)));
  }
  if (typeof value !== typeof usual) return undefined;
  if (typeof value !== "number") return value;
  if (!Number.isFinite(value)) return undefined;
  return name === "boardRotation"
    ? snappedRotation(value)
    : Math.min(Math.max(Math.round(value), 1), largestBatch);
}

/** Those members of `source` that are settings and have a fitting value. */
export function validSettings(source: unknown): Partial<Settings> {
  const valid = entriesOf(source)
    .filter(([name]) => Object.hasOwn(builtInSettings, name))
    .map(([name, value]) => [name, validValue(name as SettingName, value)] as const)
    .filter(([, value]) => value !== undefined);
  return Object.fromEntries(valid);
}

/** The list with `name` in it or not. */
export function withMember(list: string[], name: string, present: boolean): string[] {
  const others = list.filter((member) => member !== name);
  return present ? [...others, name] : others;
}

/** The column that `n` and assembly mode tick. */
export function placedColumn({ checkboxes, markWhenChecked }: Settings): string {
  const named = checkboxes.find((name) => name.toLowerCase() === "placed");
  const marking = checkboxes.find((name) => name === markWhenChecked);
  return named ?? marking ?? checkboxes.at(-1) ?? "Placed";
}

export function netColour({ netColors }: Settings, name: string): string | undefined {
  return Object.hasOwn(netColors, name) ? netColors[name] : undefined;
}
