import { expect, it } from "vitest";
import withIconContract from "./next.js";

const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";
const options = { delivery: "pack" };
const own = {
  basePath: "/shop",
  turbopack: { root: "/", rules: { "*.svg": "svg", [SCRIPTS]: { loaders: ["own"] } } },
  webpack: (config) => ({ ...config, isOwn: true }),
};

it.each([
  ["a config", () => withIconContract(own, options)],
  ["a config, options first", () => withIconContract(options)(own)],
  [
    "a function",
    () => withIconContract(async (phase) => phase === "build" && own, options)("build"),
  ],
])("keeps all that %s has", async (_, wrapped) => {
  const { basePath, turbopack, webpack } = await wrapped();
  expect([basePath, turbopack.root, turbopack.rules["*.svg"]]).toEqual(["/shop", "/", "svg"]);
  const [ours, theirs] = turbopack.rules[SCRIPTS];
  expect([ours.loaders[0].options.settings.delivery, theirs.loaders]).toEqual(["pack", ["own"]]);
  expect(webpack({ plugins: [] }, { isServer: true })).toEqual({ plugins: [], isOwn: true });
  expect(webpack({ plugins: [] }, { isServer: false }).plugins).toHaveLength(1);
});
