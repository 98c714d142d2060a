import { readFileSync } from "node:fs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { useContract } from "./test/contract-app.js";
import { FILES, PROPS } from "./test/plain-contract.js";

// What release 1.1.0 built from the same files. It must never be generated again.
const released = JSON.parse(readFileSync(new URL("test/released.json", import.meta.url), "utf8"));

const contract = useContract({}, FILES);

it("builds a contract with no canvas and no sizes to the release's glyphs and revision", () => {
  expect(JSON.parse(contract.read("dist/glyphs.json"))).toEqual(released.glyphs);
});

it.each(["server.js", "react-server.js"])("draws the release's markup with %s", async (entry) => {
  const { Icon } = await contract.load(entry);
  const markup = PROPS.map((props) => renderToStaticMarkup(createElement(Icon, props)));
  expect(markup).toEqual(released.markup);
});

it("records the release's hashes", async () => {
  await contract.run("release");
  expect(JSON.parse(contract.read("contract.snapshot.json")).icons).toMatchObject(released.hashes);
});
