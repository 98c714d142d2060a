import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished, vi } from "vitest";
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

it("sets up only webpack for a Next.js before 16", () => {
  const app = mkdtempSync(join(tmpdir(), "old-next-"));
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(app);
  onTestFinished(() => {
    cwd.mockRestore();
    rmSync(app, { recursive: true });
  });
  mkdirSync(join(app, "node_modules/next"), { recursive: true });
  writeFileSync(join(app, "node_modules/next/package.json"), '{ "version": "14.1.3" }');
  const ours = fileURLToPath(new URL("../../../../node_modules/@icon-contract", import.meta.url));
  symlinkSync(ours, join(app, "node_modules/@icon-contract"), "junction");
  expect(Object.keys(withIconContract({}, options))).toEqual(["webpack"]);
});
