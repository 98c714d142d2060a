import { chmodSync, cpSync, symlinkSync } from "node:fs";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { run } from "../support/run.js";
import { createApp } from "./test/app.js";

const glyphs = ({ names }) => Object.fromEntries(names.map((it) => [it.name, it.glyphs.length]));

describe("an app on react-icons", () => {
  const linked = 'import { TbCheck } from "react-icons/tb";\nexport default <TbCheck />;\n';
  let app, report;

  beforeAll(async () => {
    app = await createApp({
      "biome.json": "{}",
      "src/app.css": '@import "@acme/icons/styles.css";',
      "src/a.tsx": `import { TbCheck, TbX, TbBell as Ring } from "react-icons/tb";
import { SiX } from "react-icons/si";
import { HiCommandLine } from "react-icons/hi2";
import { Star } from "lucide-react";
export const byKey = { TbCheck, done: TbCheck, Ring, Star };
export const tags = [<TbX />, <TbX size={18} className="a" />, <SiX />, <HiCommandLine />, <Star />];
export { TbCheck };
`,
      "src/deep.tsx": `${linked}export const text = ${Array(5000).fill('"x"').join(" + ")};`,
      "node_modules/kit/a.tsx": linked,
    });
    symlinkSync(app.path("node_modules/kit/a.tsx"), app.path("src/linked.tsx"));
    report = await app.adopt("src");
  });

  it("gains only names, and its variables stop naming the provider", () => {
    expect(app.read("src/a.tsx")).toBe(`import { Icon, iconComponent } from "@acme/icons";

const CheckIcon = /* @__PURE__ */ iconComponent("check");
const Ring = iconComponent("notification");
const FavoriteIcon = iconComponent("favorite", { size: 24, emulate: false });
export const byKey = { TbCheck: CheckIcon, done: CheckIcon, Ring, Star: FavoriteIcon };
export const tags = [<Icon name="close" />, <Icon name="close" size={18} className="a" />, <Icon name="x-logo" />, <Icon name="command-line" />, <Icon name="favorite" size={24} />];
export { CheckIcon as TbCheck };
`);
    expect(report.mainProvider).toEqual({ title: "react-icons", tags: 4, plainTags: 4 });
    expect(app.read("icons/icon-contract.config.ts")).toMatch(/canvas: .*emulate: "react-icons"/s);
  });

  it("lists a link into node_modules and a file too deep to read, and goes on", () => {
    expect(app.read("node_modules/kit/a.tsx")).toBe(linked);
    expect(report.left).toMatchObject([{ file: "src/linked.tsx", reason: /a link/ }]);
    expect(report.failures).toEqual([
      { file: "src/deep.tsx", line: 1, column: 1, message: expect.stringContaining("too deeply") },
    ]);
  });

  it("is told of the guard that needs no ESLint, and not of what is done", () => {
    const steps = report.nextSteps.join("\n");
    expect(steps).toContain("icon-audit --check");
    expect(steps).not.toMatch(/no-direct-import|styles\.css/);
  });

  it("goes on drawing from the built package, once our tools and the providers are gone", async () => {
    const left = app.path("left");
    cpSync(app.path("icons/dist"), `${left}/node_modules/@acme/icons/dist`, { recursive: true });
    cpSync(app.path("icons/package.json"), `${left}/node_modules/@acme/icons/package.json`);
    const { outputFiles, metafile } = await build({
      stdin: {
        contents: `import { iconComponent } from "@acme/icons";
          import { renderToStaticMarkup } from "react-dom/server";
          console.log(renderToStaticMarkup(iconComponent("check")({ size: 18 })));`,
        resolveDir: left,
      },
      bundle: true,
      platform: "node",
      external: ["react", "react-dom"],
      metafile: true,
      write: false,
    });
    expect(Object.keys(metafile.inputs).filter((it) => !it.includes("@acme/icons"))).toEqual([
      "<stdin>",
    ]);
    app.write("left/main.cjs", outputFiles[0].text);
    const { stdout } = await run(process.execPath, ["main.cjs"], { cwd: left });
    expect(stdout).toMatch(/^<svg [^>]*width="18".*<path [^>]*d="M5 12l5 5l10 -10"/);
  });

  it.skipIf(process.getuid?.() === 0)("fails the run with a read-only file", async () => {
    app.write("src/locked.tsx", linked);
    chmodSync(app.path("src/locked.tsx"), 0o444);
    await expect(app.command("adopt", "src")).rejects.toThrow(/ended with 1.*src\/locked\.tsx/s);
    expect(app.read("src/locked.tsx")).toBe(linked);
  });
});

it("gives Fluent's sizes one name, and adds a size to it in a later run", async () => {
  const using = (...names) =>
    `import { ${names.join(", ")} } from "@fluentui/react-icons";\n${names.map((it) => `<${it} />;`).join("")}`;
  const app = await createApp({
    "src/a.tsx": using("Delete24Regular"),
    "src/unused.tsx": `import { bundleIcon, CatFilled, AddFilled, AddRegular } from "@fluentui/react-icons";
const Unused = bundleIcon(AddFilled, AddRegular);
export {};`,
  });
  const first = await app.adopt();
  expect([glyphs(first), first.left]).toEqual([{ delete: 1 }, []]);
  expect(app.read("src/unused.tsx")).toBe("export {};");

  const definition = "icons/icons/delete.ts";
  app.write(
    definition,
    app.read(definition).replace("} satisfies", '  keywords: ["bin"], // Ours.\n} satisfies'),
  );
  app.write("src/b.tsx", using("Delete16Filled", "DeleteRegular"));
  const second = await app.adopt();
  expect(second.names).toMatchObject([{ name: "delete", status: "extended" }]);
  expect(app.read("src/b.tsx")).toContain(
    '<Icon name="delete" size={16} variant="filled" />;<Icon name="delete" />;',
  );
  expect(app.read(definition)).toContain("// Ours.");
  const [{ source, sizes }] = JSON.parse(app.read("icons/dist/contract.json")).icons;
  expect([source, sizes[16], sizes[20], sizes[24]].map((it) => it.regular.export)).toEqual([
    "DeleteRegular",
    "Delete16Regular",
    "DeleteRegular",
    "Delete24Regular",
  ]);
});

it("keeps a function a function in a contract that has names, and changes none of them", async () => {
  const app = await createApp(
    { "src/a.tsx": 'import { FaBeer } from "react-icons/fa";\nexport default FaBeer({});' },
    { standard: true },
  );
  await app.adopt();
  expect(app.read("src/a.tsx")).toContain(
    'iconComponent("beer", { baseline: true, callable: true })',
  );
  const { canvas, emulate } = JSON.parse(app.read("icons/dist/contract.json"));
  expect({ canvas, emulate }).toEqual({ emulate: "on-request" });
});
