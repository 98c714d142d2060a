import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { consumer, exec, REACT_APPS } from "./test/consumer.js";

const SETTINGS = [
  { resolution: "bundler", module: "esnext", type: "module" },
  { resolution: "node16", module: "node16", type: "module" },
  { resolution: "node16", module: "node16", type: "commonjs" },
  { resolution: "node10", module: "commonjs", type: "commonjs" },
];

// The package's own declarations are checked too, since `skipLibCheck` is off.
const FLAGS = [
  ...["--noEmit", "--strict", "--exactOptionalPropertyTypes", "--noUncheckedSideEffectImports"],
  ...["--jsx", "react-jsx", "--target", "es2020", "--types", "react", "--skipDefaultLibCheck"],
];

describe.each(REACT_APPS)("with the types of %s", (react) => {
  test.each(SETTINGS)("every entry resolves under $resolution in a $type package", async (each) => {
    const app = await consumer(react);
    const types = readFileSync(join(app, "node_modules/@types/react/package.json"), "utf8");
    expect(`react-${parseInt(JSON.parse(types).version)}`).toBe(react);

    const folder = join(app, "out", `types-${each.type}`);
    cpSync(join(app, "types"), folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: each.type }));
    const options = ["--module", each.module, "--moduleResolution", each.resolution];

    const { stdout } = await exec(app, "tsc", [join(folder, "usage.tsx"), ...FLAGS, ...options]);
    expect(stdout).toBe("");
  });
});
