import type { Page } from "playwright-core";

export interface ColdLoad {
  fromRender: number;
  fromNavigation: number;
  /** From the last icon response's arrival to the last glyph. */
  fromArrival: number;
  toFirstRequest: number;
  requests: number;
  bytes: number;
}

export function readColdLoad(page: Page): Promise<ColdLoad> {
  return page.evaluate(async () => {
    const { started, drawn } = await bench.cold;
    const responses = performance
      .getEntriesByType("resource")
      .filter((entry) => entry instanceof PerformanceResourceTiming)
      .filter(({ startTime }) => startTime >= started && startTime < drawn);
    return {
      fromRender: drawn - started,
      fromNavigation: drawn,
      fromArrival: drawn - Math.max(started, ...responses.map(({ responseEnd }) => responseEnd)),
      toFirstRequest: Math.min(drawn, ...responses.map(({ startTime }) => startTime)) - started,
      requests: responses.length,
      bytes: responses.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    };
  });
}
