import { setTimeout } from "node:timers/promises";
import type { Browser, Page } from "playwright-core";
import { watchProblems } from "../../tests/support/page-problems.js";
import type { Link, SlowServer } from "./slow-server.js";

declare global {
  /** What `project/page.jsx` offers. Times are in milliseconds. */
  const bench: {
    cold: Promise<{ started: number; drawn: number }>;
    preload(): Promise<number>;
    mount(count: number): Promise<{ script: number; withLayout: number }>;
    rerender(count: number, times: number): number;
  };
}

/** Runs `measure` on a contender's page, with an empty cache and a new connection. */
export type OnPage = <Result>(
  id: string,
  query: string,
  measure: (page: Page) => Promise<Result>,
  link?: Link,
) => Promise<Result>;

/** Chromium goes on starting processes after a page opens, which on few cores slows the page. */
const SETTLE_MS = 400;

export function pageOpener(browser: Browser, { origin, setLink }: SlowServer): OnPage {
  return async (id, query, measure, link = "40 ms") => {
    setLink(link);
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    const problems = watchProblems(page);
    try {
      await setTimeout(SETTLE_MS);
      await page.goto(`${origin}/${id}/index.html${query}`);
      const result = await measure(page);
      if (problems.length > 0) throw new Error(`${id}: ${problems.join("\n")}`);
      return result;
    } finally {
      await page.close();
    }
  };
}
