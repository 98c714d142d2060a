import { existsSync } from "node:fs";
import type { KeyInput } from "puppeteer-core";
import { canInstallPackages, configuredPath, installPackages, onPath } from "../programs.js";
import { VIEWPORT, type Engine } from "./engine.js";

const ON_MACOS = "/Applications/Firefox.app/Contents/MacOS/firefox";

const PREFERENCES = {
  // Headless Firefox otherwise reports that nothing can hover.
  "ui.primaryPointerCapabilities": 6,
  "ui.allPointerCapabilities": 6,
  // The tests talk to 127.0.0.1 alone, and Firefox should talk to nobody else.
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.update.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "toolkit.telemetry.enabled": false,
};

function findFirefox(): string | undefined {
  return (
    configuredPath("FIREFOX_PATH") ??
    onPath(["firefox-esr", "firefox"]) ??
    (existsSync(ON_MACOS) ? ON_MACOS : undefined)
  );
}

/** Stock Firefox, over WebDriver BiDi. Playwright drives only a patched build of its own. */
export const firefox: Engine = {
  install() {
    if (!findFirefox() && canInstallPackages()) installPackages(["firefox-esr"]);
    return findFirefox() ? undefined : "Install Firefox, or set FIREFOX_PATH to its executable.";
  },

  async launch({ forcedColors } = {}) {
    const { launch } = await import("puppeteer-core");
    const browser = await launch({
      browser: "firefox",
      executablePath: findFirefox(),
      defaultViewport: VIEWPORT,
      timeout: 0,
      extraPrefsFirefox: {
        ...PREFERENCES,
        ...(forcedColors && { "browser.display.document_color_use": 2 }),
      },
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(0);
    return {
      tab: {
        goto: (url) => page.goto(url),
        run: async (expression) => String(await page.evaluate(expression)),
        screenshot: () => page.screenshot(),
        press: (key) => page.keyboard.press(key as KeyInput),
        mouse: page.mouse,
      },
      close: () => browser.close(),
    };
  },
};
