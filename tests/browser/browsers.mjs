// Starts the browsers that are on PATH.
import { existsSync } from "node:fs";
import path from "node:path";

function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => existsSync(file));
  if (!found) throw new Error(`none of ${names.join(", ")} is on PATH`);
  return found;
}

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: onPath("chromium", "chromium-browser", "google-chrome"),
  });
}

/** Playwright drives only its own build of Firefox, so this is Puppeteer, over WebDriver BiDi. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr", "firefox"),
    timeout: 120_000,
    // Pages are files, so the browser needs no network at all.
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.trr.mode": 5,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "ui.prefersReducedMotion": 1,
    },
  });
}
