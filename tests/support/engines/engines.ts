import { chromium } from "./chromium.js";
import type { Engine } from "./engine.js";
import { firefox } from "./firefox.js";
import { webkit } from "./webkit.js";

export const engines = { chromium, firefox, webkit };

export type EngineName = keyof typeof engines;

/**
 * Installs an engine where it can. Otherwise says so and returns why its tests are skipped, or
 * throws in CI, where a skipped engine would go unnoticed.
 */
export function prepareEngine(
  name: string,
  { install }: Pick<Engine, "install">,
  ci = process.env.CI,
): string | undefined {
  let advice: string | undefined;
  try {
    advice = install();
  } catch (error) {
    advice = String(error);
  }
  if (!advice) return undefined;
  if (ci && !["false", "0"].includes(ci)) throw new Error(`CI needs ${name}. ${advice}`);
  const reason = `Skipped the tests in ${name}. ${advice}`;
  console.warn(reason);
  return reason;
}
