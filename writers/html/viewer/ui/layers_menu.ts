import type { Palette } from "../board/palette";
import { hasTracks } from "../data/board";
import type { LayerRole } from "../data/facts";
import type { App } from "../state/app";
import type { SwitchName } from "../state/settings";
import { layerSwitch, section, settingSwitch } from "./controls";
import { h, type Child } from "./dom";

function swatch(colour: string): HTMLElement {
  const element = h("i", { class: "swatch" });
  element.style.background = colour;
  return element;
}

export function layersMenu({ board, progress }: App, palette: Palette): Child[] {
  const toggle = (name: SwitchName, label: string, colour: string) =>
    settingSwitch(progress, name, label, swatch(colour));
  const extras = (copper: boolean) =>
    [...palette.layers]
      .filter(([{ role }]) => (role === "copper") === copper)
      .map(([{ name }, colour]) => layerSwitch(progress, name, swatch(colour)));
  const routed = hasTracks(board);
  const has = (role: LayerRole) => board.layers.some((l) => l.role === role && l.has("drawings"));
  const others = extras(false);
  return [
    section(
      "Copper",
      toggle("renderPads", "Pads", palette.pad),
      routed && toggle("renderTracks", "Tracks", palette.track),
      routed && toggle("renderZones", "Zones", palette.zone),
      has("mask") && toggle("renderMaskOpenings", "Mask openings", palette.bareCopper),
      ...extras(true),
      routed && toggle("renderFarCopper", "Far side", palette.farCopper),
    ),
    section(
      "Markings",
      toggle("renderSilkscreen", "Silkscreen", palette.silkLine),
      toggle("renderReferences", "References", palette.silkText),
      toggle("renderValues", "Values", palette.silkText),
      toggle("renderFabrication", "Fabrication", palette.fabLine),
      has("courtyard") && toggle("renderCourtyards", "Courtyards", palette.courtyard),
      toggle("renderDnpOutline", "Outline skipped parts", palette.unfitted),
    ),
    others.length > 0 && section("Other layers", ...others),
  ];
}
