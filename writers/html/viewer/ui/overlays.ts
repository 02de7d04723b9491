// What floats above the page: menus, dialogs and passing messages.
import { button, iconButton } from "./controls";
import { h, type Child } from "./dom";
import type { IconName } from "./icons";

const edgeGap = 8;
let closeOpenMenu: (() => void) | undefined;

/** Returns whether one was open. */
export function closeMenu(): boolean {
  const close = closeOpenMenu;
  closeOpenMenu = undefined;
  close?.();
  return close !== undefined;
}

function placeBeside(menu: HTMLElement, opener: HTMLElement): void {
  const { top: above, right, bottom } = opener.getBoundingClientRect();
  const left = Math.min(right, innerWidth - edgeGap) - menu.offsetWidth;
  const height = menu.offsetHeight;
  const fitsOnlyAbove = bottom + height + edgeGap > innerHeight && above - height > edgeGap;
  const top = fitsOnlyAbove
    ? above - 6 - height
    : Math.min(bottom + 6, innerHeight - edgeGap - height);
  menu.style.left = `${Math.max(left, edgeGap)}px`;
  menu.style.top = `${Math.max(top, edgeGap)}px`;
}

/** A button that opens a panel, whose content is made when it is first needed. */
export function menuButton(label: string, name: IconName, content: () => Child[]): HTMLElement {
  let menu: HTMLElement | undefined;
  const closeIfOutside = ({ target }: Event) => {
    if (!anchor.contains(target as Node)) closeMenu();
  };
  const opener = iconButton(label, name, () => {
    const wasOpen = menu?.hidden === false;
    closeMenu();
    if (wasOpen) return;
    menu ??= h("div", { class: "menu", role: "dialog", "aria-label": label }, ...content());
    const shown = anchor.appendChild(menu);
    const show = (open: boolean) => {
      if (!open && shown.contains(document.activeElement)) opener.focus();
      shown.hidden = !open;
      opener.setAttribute("aria-expanded", String(open));
      for (const type of ["pointerdown", "focusin"]) {
        document[open ? "addEventListener" : "removeEventListener"](type, closeIfOutside);
      }
    };
    show(true);
    placeBeside(shown, opener);
    closeOpenMenu = () => show(false);
  });
  opener.setAttribute("aria-haspopup", "dialog");
  opener.setAttribute("aria-expanded", "false");
  const anchor = h("div", { class: "menu-anchor" }, opener);
  return anchor;
}

/** The dialog is removed when it closes. */
export function openDialog(title: string, style: string, ...content: Child[]): HTMLDialogElement {
  closeMenu();
  const close = iconButton("Close", "close", () => dialog.close());
  const dialog: HTMLDialogElement = h(
    "dialog",
    { class: style, "aria-label": title, onclose: () => dialog.remove() },
    h("header", {}, h("h2", {}, title), close),
    ...content,
  );
  document.body.appendChild(dialog).showModal();
  return dialog;
}

/** What the user may do, by the label of its button. */
export type Actions = Record<string, () => void>;

/** The last action is the one that is recommended. */
export function ask(title: string, content: Child, actions: Actions): void {
  const cancel = button("Cancel", undefined, () => dialog.close());
  const choices = Object.entries(actions).map(([label, act]) =>
    button(label, undefined, () => {
      dialog.close();
      act();
    }),
  );
  choices.at(-1)?.classList.add("primary");
  const buttons = h("footer", {}, cancel, ...choices);
  const dialog = openDialog(title, "question", h("div", {}, content), buttons);
}

const toastTime = 5000;

export function toast(message: string): void {
  const element = h("div", { class: "toast", role: "status" }, message);
  document.querySelector(".toast")?.remove();
  document.body.append(element);
  setTimeout(() => element.remove(), toastTime);
}

/** A bar at the top of the page, which stays until the user closes it or takes an action. */
export function banner(message: string, actions: Actions = {}): void {
  const choices = Object.entries(actions).map(([label, act]) =>
    button(label, undefined, () => {
      element.remove();
      act();
    }),
  );
  const close = iconButton("Dismiss", "close", () => element.remove());
  const text = h("span", { role: "alert" }, message);
  const element: HTMLElement = h("div", { class: "banner" }, text, ...choices, close);
  document.querySelector(".top-bar")?.after(element);
}
