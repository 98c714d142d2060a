import { afterEach, expect, it, vi } from "vitest";
import { revision } from "../../dist/esm/generated/revision.js";
import { iconNames } from "../../dist/esm/icon-names.generated.js";
import { fromEndpoint } from "../../dist/esm/src/delivery/from-endpoint.js";
import { cacheEntry } from "../../dist/esm/src/glyphs/glyph-cache.js";

vi.mock("../../dist/esm/icon-names.generated.js", () => ({
  iconNames: Array.from({ length: 9000 }, (_, at) => `icon-${at}`),
}));

afterEach(() => vi.unstubAllGlobals());

it("splits the names of a large contract over URLs of at most 2,048 characters", async () => {
  const urls = [];
  vi.stubGlobal("fetch", async (url) => {
    urls.push(url);
    const positions = url.split("&i=")[1].split(".");
    const glyphs = Object.fromEntries(positions.map((at) => [iconNames[at], [[`M${at} 0`]]]));
    return Response.json({ revision, glyphs });
  });
  const names = iconNames.slice(8000).reverse();
  await Promise.all(fromEndpoint("/api/v1/icons")(names));

  expect(urls).toHaveLength(3);
  for (const url of urls) expect(`https://app.example.com${url}`.length).toBeLessThanOrEqual(2048);
  expect(names.map((name) => cacheEntry(name).state)).toEqual(
    names.map((name) => [[`M${name.slice("icon-".length)} 0`]]),
  );
});
