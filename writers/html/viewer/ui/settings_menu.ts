import type { App } from "../state/app";
import type { Progress } from "../state/progress";
import { button, checkRow, labelled, section, settingSwitch, showing } from "./controls";
import { h, type Child } from "./dom";
import { openHelp } from "./help";
import { toast } from "./overlays";

function fullScreenSwitch(): Child {
  const { element, input } = checkRow("Full screen", document.fullscreenElement !== null, (on) => {
    const change = on ? document.documentElement.requestFullscreen() : document.exitFullscreen();
    change.catch(() => {
      input.checked = !on;
      toast("The browser does not allow full screen.");
    });
  });
  document.addEventListener("fullscreenchange", () => {
    input.checked = document.fullscreenElement !== null;
  });
  return document.fullscreenEnabled && element;
}

function rotationSlider(progress: Progress): HTMLElement {
  const slider = h("input", {
    type: "range",
    min: -180,
    max: 180,
    step: 5,
    "aria-label": "Rotation",
  });
  const degrees = h("output");
  slider.addEventListener("input", () => progress.set({ boardRotation: slider.valueAsNumber }));
  showing(progress, "boardRotation", () => {
    slider.value = String(progress.settings.boardRotation);
    degrees.textContent = `${slider.value}°`;
  });
  return h("div", { class: "option" }, h("span", {}, "Rotation"), slider, degrees);
}

/** A selected part shows its orientation either way. */
function orientationSwitch(progress: Progress): HTMLElement {
  const { element, input } = checkRow("Mark pin 1 or polarity on every part", false, (on) =>
    progress.set({ highlightpin1: on ? "all" : "selected" }),
  );
  showing(progress, "highlightpin1", () => {
    input.checked = progress.settings.highlightpin1 === "all";
  });
  return element;
}

function checkboxOptions(progress: Progress): HTMLElement[] {
  const { settings } = progress;
  const names = h("input", { type: "text", spellcheck: "false", title: "Separated by commas" });
  const marking = h("select", { "aria-label": "Mark on board" });
  names.addEventListener("input", () =>
    progress.set({ checkboxes: names.value.split(",").map((name) => name.trim()) }),
  );
  marking.addEventListener("change", () => progress.set({ markWhenChecked: marking.value }));
  const show = () => {
    if (document.activeElement !== names) names.value = settings.checkboxes.join(", ");
    const options = ["", ...settings.checkboxes].map((value) =>
      h("option", { value, selected: value === settings.markWhenChecked }, value || "None"),
    );
    marking.replaceChildren(...options);
  };
  progress.watch(["checkboxes", "markWhenChecked"], show);
  show();
  return [labelled("Checkbox names", names), labelled("Mark on board", marking)];
}

export function settingsMenu({ board, progress }: App): Child[] {
  return [
    section("Page", settingSwitch(progress, "darkMode", "Dark mode"), fullScreenSwitch()),
    section(
      "Board",
      orientationSwitch(progress),
      rotationSlider(progress),
      settingSwitch(progress, "offsetBackRotation", "Turn the back a half turn"),
      settingSwitch(progress, "followSelection", "Zoom to each selection"),
      settingSwitch(progress, "redrawOnDrag", "Redraw while dragging"),
    ),
    section(
      "Table",
      settingSwitch(progress, "highlightRowOnClick", "Select rows by click only"),
      ...checkboxOptions(progress),
    ),
    h(
      "footer",
      {},
      h("span", { class: "hint" }, board.facts.generator),
      button("Keys and tips", undefined, openHelp, "quiet"),
    ),
  ];
}
