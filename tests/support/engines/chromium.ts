import { ensureChromium, launchChromium } from "../chromium.js";
import { VIEWPORT, type Engine } from "./engine.js";

const REMEMBER_FAILURES = "--disable-features=ModuleMapDoNotCacheFailedFetch";

export const chromium: Engine = {
  install: () => void ensureChromium(),

  async launch({ forcedColors, remembersFailures } = {}) {
    const browser = await launchChromium(remembersFailures ? [REMEMBER_FAILURES] : []);
    const page = await browser.newPage({
      viewport: VIEWPORT,
      ...(forcedColors && { forcedColors: "active", colorScheme: "dark" }),
    });
    page.setDefaultTimeout(0);
    return {
      tab: {
        goto: (url) => page.goto(url),
        run: (expression) => page.evaluate(expression),
        screenshot: () => page.screenshot(),
        press: (key) => page.keyboard.press(key),
        mouse: page.mouse,
      },
      close: () => browser.close(),
    };
  },
};
