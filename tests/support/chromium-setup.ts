import { ensureChromium } from "./chromium.js";

// A Vitest global setup, so that parallel test files never race to install the browser.
export function setup(): void {
  ensureChromium();
}
