// Puts in what the user gave with --user-header, --user-footer and --user-js.
import type { App } from "../state/app";
import { ibomSettings } from "../state/settings_file";
import { h } from "../ui/dom";
import { EventHandler, eventTypes } from "./events";
import { pcbdataOf } from "./pcbdata";

function configOf({ board, progress: { defaults } }: App): object {
  return {
    dark_mode: defaults.darkMode,
    show_pads: defaults.renderPads,
    show_fabrication: defaults.renderFabrication,
    show_silkscreen: defaults.renderSilkscreen,
    highlight_pin1: defaults.highlightpin1,
    redraw_on_drag: defaults.redrawOnDrag,
    board_rotation: defaults.boardRotation / 5,
    offset_back_rotation: defaults.offsetBackRotation,
    checkboxes: defaults.checkboxes.join(","),
    mark_when_checked: defaults.markWhenChecked,
    bom_view: defaults.bomlayout,
    layer_view: defaults.canvaslayout,
    fields: board.facts.bom.columns,
  };
}

function defineGlobals(app: App, events: EventHandler): void {
  const { board, progress } = app;
  let pcbdata: object | undefined;
  Object.assign(window, { EventHandler: events, IBOM_EVENT_TYPES: eventTypes });
  Object.assign(window, { config: configOf(app) });
  Object.defineProperties(window, {
    pcbdata: { configurable: true, get: () => (pcbdata ??= pcbdataOf(board)) },
    settings: {
      configurable: true,
      get: () => ibomSettings(board, progress),
    },
  });
}

function pageLoaded(): Promise<unknown> {
  return new Promise((resolve) => {
    if (document.readyState === "complete") resolve(undefined);
    else addEventListener("load", () => setTimeout(resolve), { once: true });
  });
}

export async function addUserContent(app: App, root: HTMLElement): Promise<void> {
  const events = new EventHandler(app);
  defineGlobals(app, events);
  const [header, footer] = ["header", "footer"].map((name) => {
    const template = document.querySelector<HTMLTemplateElement>(`#pcbx-user-${name}`);
    const content = template && document.importNode(template.content, true);
    return content && h("div", { class: `user-${name}` }, content);
  });
  const script = document.getElementById("pcbx-user-script")?.textContent;
  if (!header && !footer && !script) return;

  await pageLoaded();
  if (header) root.prepend(header);
  if (footer) root.append(footer);
  if (script) document.body.append(h("script", {}, script));
  // The user's scripts came too late for these, and many wait for one of them.
  document.dispatchEvent(new Event("DOMContentLoaded", { bubbles: true }));
  dispatchEvent(new Event("load"));
  events.announceTable();
}
