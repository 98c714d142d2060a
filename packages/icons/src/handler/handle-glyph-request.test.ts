import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as esm from "../../dist/esm/src/handler/index.js";

const require = createRequire(import.meta.url);
const { revision, names, glyphs } = require("../../dist/glyphs.json");

describe.each([
  ["an ES module", esm],
  ["CommonJS", require("../../dist/cjs/src/handler/index.js")],
])("the handler, as %s", (_, { handleGlyphRequest }) => {
  const ask = (query, method = "GET") =>
    handleGlyphRequest(new Request(`https://app.example/any/path${query}`, { method }));

  it("answers the glyphs at the positions, to be cached for good", async () => {
    const response = ask(`?v=${revision}&i=0.${names.length - 1}`);
    const [first, last] = [names[0], names.at(-1)];
    expect(await response.json()).toEqual({
      revision,
      glyphs: { [first]: glyphs[first], [last]: glyphs[last] },
    });
    expect(response.headers.get("content-type")).toBe("application/json");
    expect(response.headers.get("cache-control")).toBe("public, max-age=31536000, immutable");
  });

  it("answers HEAD without a body", async () => {
    const response = ask(`?v=${revision}&i=0`, "HEAD");
    expect([response.status, await response.text()]).toEqual([200, ""]);
  });

  it.each([
    [400, "no query", ""],
    [400, "no revision", "?i=1"],
    [400, "no position", `?v=${revision}&i=`],
    [400, "a name", `?v=${revision}&i=add`],
    [400, "a negative position", `?v=${revision}&i=-1`],
    [400, "an empty position", `?v=${revision}&i=1..2`],
    [400, "a position past the end", `?v=${revision}&i=1.${names.length}`],
    [400, "broken escapes", "?v=%&i=%E0%"],
    [409, "another revision", "?v=0.9.0-1&i=1"],
    [414, "too many positions", `?v=${revision}&i=1${".1".repeat(380)}`],
    [414, "a huge query", `?v=${revision}&i=${"1".repeat(1_000_000)}`],
    [405, "POST", `?v=${revision}&i=1`, "POST"],
  ])("gives %i for %s, which no cache keeps", async (status, _, query, method?) => {
    const response = ask(query, method);
    expect(response.status).toBe(status);
    expect(response.headers.get("cache-control")).toBe("no-store");
    expect(await response.json()).toEqual({ error: expect.any(String) });
  });

  it("never throws, and never repeats the request", async () => {
    const property = fc.asyncProperty(fc.string(), fc.string(), async (v, i) => {
      const response = ask(`?v=echo${v}&i=echo${i}`);
      expect(response.status).toBe(400);
      expect(await response.text()).not.toContain("echo");
    });
    await fc.assert(property, { seed: 1 });
  });
});
