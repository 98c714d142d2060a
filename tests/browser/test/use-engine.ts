import { afterAll, beforeEach, inject } from "vitest";
import { engines } from "../../support/engines/engines.js";
import { Page } from "../../support/engines/page.js";

export const engine = inject("engine");

const sessions = new Map();

beforeEach(({ skip }) => skip(Boolean(inject("skipped")), inject("skipped")));
afterAll(() => Promise.all([...sessions.values()].map(async (started) => (await started).close())));

/** The test file's one tab. Each test has a server, and so an origin, of its own. */
export async function enginePage({ forcedColors = false, remembersFailures = false } = {}) {
  const key = `${forcedColors} ${remembersFailures}`;
  if (!sessions.has(key)) {
    sessions.set(key, engines[engine].launch({ forcedColors, remembersFailures }));
  }
  return new Page((await sessions.get(key)).tab);
}
