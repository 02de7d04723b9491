// Buttons and inputs. Those for a setting show it, however it comes to change.
import type { Progress } from "../state/progress";
import { withMember, type Settings, type SwitchName } from "../state/settings";
import { h, type Child } from "./dom";
import { icon, type IconName } from "./icons";

export function button(label: string, name: IconName | undefined, act: () => void, style = "") {
  const attributes = { type: "button", class: `button ${style}`, onclick: act };
  return h("button", attributes, name && icon(name), h("span", {}, label));
}

export function iconButton(label: string, name: IconName, act?: () => void): HTMLButtonElement {
  const attributes = { type: "button", class: "icon-button", "aria-label": label, title: label };
  return h("button", { ...attributes, onclick: act }, icon(name));
}

/** Calls `show` now and after each change of the setting. */
export function showing(progress: Progress, name: keyof Settings, show: () => void): void {
  progress.watch([name], show);
  show();
}

export interface Choice<Value> {
  value: Value;
  label: string;
  icon?: IconName;
}

export function segmented<Name extends keyof Settings>(
  progress: Progress,
  name: Name,
  label: string,
  choices: Choice<Settings[Name]>[],
): HTMLElement {
  const buttons = choices.map((choice) => {
    const choose = () => progress.set({ [name]: choice.value });
    const element = choice.icon
      ? iconButton(choice.label, choice.icon, choose)
      : button(choice.label, undefined, choose);
    showing(progress, name, () =>
      element.setAttribute("aria-pressed", String(progress.settings[name] === choice.value)),
    );
    return element;
  });
  return h("div", { class: `segmented ${name}`, role: "group", "aria-label": label }, ...buttons);
}

export function checkRow(label: string, on: boolean, change: (on: boolean) => void, lead?: Child) {
  const input = h("input", { type: "checkbox", role: "switch", checked: on });
  input.addEventListener("change", () => change(input.checked));
  return { input, element: h("label", { class: "option" }, lead, h("span", {}, label), input) };
}

export function settingSwitch(progress: Progress, name: SwitchName, label: string, lead?: Child) {
  const { input, element } = checkRow(label, false, (on) => progress.set({ [name]: on }), lead);
  showing(progress, name, () => (input.checked = progress.settings[name]));
  return element;
}

export function layerSwitch(progress: Progress, layer: string, lead: Child): HTMLElement {
  const { settings } = progress;
  const change = (on: boolean) =>
    progress.set({ shownLayers: withMember(settings.shownLayers, layer, on) });
  const { input, element } = checkRow(layer, false, change, lead);
  showing(progress, "shownLayers", () => (input.checked = settings.shownLayers.includes(layer)));
  return element;
}

export function labelled(label: string, control: HTMLElement): HTMLElement {
  return h("label", { class: "option" }, h("span", {}, label), control);
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return h("section", {}, h("h3", {}, title), ...children);
}

export function meter(label: string, done: number, total: number): HTMLElement {
  const percent = total === 0 ? 0 : Math.floor((100 * done) / total);
  return h(
    "div",
    { class: "meter" },
    h("span", {}, label),
    h("span", { class: "figures" }, `${done}/${total} (${percent}%)`),
    h("progress", { max: total || 1, value: done, "aria-label": label }),
  );
}
