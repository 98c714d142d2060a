import { afterAll, beforeEach, inject } from "vitest";
import { engines } from "../../support/engines/engines.js";
import { Page } from "../../support/engines/page.js";

export const engine = inject("engine");

const sessions = new Map();

beforeEach(({ skip }) => skip(Boolean(inject("skipped")), inject("skipped")));
afterAll(() => Promise.all([...sessions.values()].map(async (started) => (await started).close())));

/** The test file's one tab. Each test has a server, and so an origin, of its own. */
export async function enginePage({ forcedColors = false } = {}) {
  if (!sessions.has(forcedColors)) {
    sessions.set(forcedColors, engines[engine].launch({ forcedColors }));
  }
  return new Page((await sessions.get(forcedColors)).tab);
}
