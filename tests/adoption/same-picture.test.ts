import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { run, workspaceRoot } from "../support/run.js";
import { createApp } from "./test/app.js";

const PROVIDERS = [
  "fluent",
  "heroicons",
  "lucide",
  "mui",
  "octicons",
  "phosphor",
  "radix",
  "react-icons",
  "tabler",
];
const OLD = { "lucide-react": "lucide-react-0", "@heroicons/react": "heroicons-1" };
const OLDER = { "@tabler/icons-react": "tabler-2" };
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    declaration: true,
    noEmit: true,
    target: "es2022",
    module: "preserve",
    jsx: "react-jsx",
    types: [],
  },
  include: ["src"],
};

const fixture = (file: string) => readFileSync(new URL(`app/${file}`, import.meta.url), "utf8");

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Each case's pixels, and the box of each icon in it. */
async function look(app, header: string) {
  const { outputFiles } = await build({
    stdin: {
      contents: `${header} import "./page.css"; import "./src/main.tsx";`,
      resolveDir: app.root,
    },
    bundle: true,
    outdir: "out",
    write: false,
    logLevel: "error",
  });
  const page = await browser.newPage({
    viewport: { width: 1220, height: 1100 },
    deviceScaleFactor: 2,
  });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  await page.addStyleTag({ content: text(".css") });
  await page.addScriptTag({ content: text(".js") });
  await page.waitForSelector("section");
  const cases = await page.$$eval("section", (sections) =>
    sections.map((section) => ({
      id: section.id,
      frame: section.getBoundingClientRect().toJSON(),
      boxes: [...section.querySelectorAll("svg")]
        .filter((svg) => svg.checkVisibility())
        .map((svg) => svg.getBoundingClientRect())
        .map(({ x, y, width, height }) =>
          [x, y, width, height].map((it) => it.toFixed(1)).join(" "),
        ),
      text: section.innerText,
      titles: [...section.querySelectorAll("svg > title")].map((title) => title.textContent),
    })),
  );
  const sheet = PNG.sync.read(await page.screenshot({ fullPage: true }));
  await page.close();
  return {
    problems,
    cases: cases.map(({ frame, ...rest }) => {
      const image = new PNG({ width: frame.width * 2, height: frame.height * 2 });
      PNG.bitblt(sheet, image, frame.x * 2, frame.y * 2, image.width, image.height, 0, 0);
      return { ...rest, image };
    }),
  };
}

// Only where a provider is the app's main one do these selectors go on working.
const SELECTORS = { lucide: ".bar .lucide", fluent: ".bar [data-fui-icon]" };
const alone = (name, ...more) => [`${name} alone`, [name, ...more], {}, SELECTORS[name]];

describe.each([
  ["current providers, mixed in one app", PROVIDERS, {}, undefined],
  ["old providers", ["old-versions"], OLD, undefined],
  ["old providers whose props differ", ["main/old-versions"], OLDER, undefined],
  ...["fluent", "heroicons", "lucide", "phosphor", "react-icons", "tabler"].map((name) =>
    alone(name, `main/${name}`),
  ),
  alone("mui", "tabler"),
  alone("octicons", "radix"),
  alone("radix", "main/radix"),
  ["Fluent's pairs in a library's components", ["main/fluent-library"], {}, undefined],
])("%s", (_, sheets, aliases, selector) => {
  let app, before, after, report;
  const typeCheck = () =>
    run(process.execPath, [join(workspaceRoot, "node_modules/typescript/bin/tsc")], {
      cwd: app.root,
    });

  beforeAll(async () => {
    const sources = [...sheets, "show"].map((name) => [
      `src/${name}.tsx`,
      fixture(`src/${name}.tsx`),
    ]);
    const main = `import { show } from "./show.js";
      ${sheets.map((name, at) => `import sheet${at} from "./${name}.js";`).join("\n")}
      show({ ${sheets.map((name, at) => `"${name}": sheet${at}`).join()} });`;
    const files = {
      "src/main.tsx": main,
      "page.css": fixture("page.css") + (selector ? `${selector} { color: red }` : ""),
      "tsconfig.json": JSON.stringify(TSCONFIG),
    };
    app = await createApp({ ...files, ...Object.fromEntries(sources) }, { aliases });
    before = await look(app, "");
    report = await app.adopt("src");
    app.link("@acme/icons", app.path("icons"));
    after = await look(app, 'import "@acme/icons/styles.css"; import "@acme/icons/eager";');
  });

  it("leave no import", () => {
    expect([...report.left, ...report.failures]).toEqual([]);
    for (const name of sheets) {
      const modules = [...app.read(`src/${name}.tsx`).matchAll(/from "(.+)"/g)].map(
        ([, module]) => module,
      );
      expect(modules.filter((it) => !/^(react$|@mui\/material)/.test(it))).toEqual(["@acme/icons"]);
    }
  });

  it("get no name that holds a size", () => {
    const names = report.names.map(({ name }) => name);
    expect(names.filter((name) => /-(\d\d|mini|micro|pair)$/.test(name))).toEqual([]);
  });

  it("pass the type check", async () => {
    await expect(typeCheck()).resolves.toMatchObject({ stdout: "" });
  });

  it("draw without a warning that they did not have", () => {
    expect(after.problems.filter((problem) => !before.problems.includes(problem))).toEqual([]);
  });

  it.each(sheets)("look as they did: %s", (name) => {
    const own = ({ cases }) => cases.filter(({ id }) => id.startsWith(`${name}:`));
    const facts = ({ id, boxes, text, titles }) => ({ id, boxes, text, titles });
    expect(own(before).filter(({ boxes }) => boxes.length > 0).length).toBeGreaterThan(1);
    expect(own(after).map(facts)).toEqual(own(before).map(facts));
    const differing = own(before).flatMap(({ id, image: { data, width, height } }, at) => {
      const pixels = pixelmatch(data, own(after)[at].image.data, undefined, width, height, {
        threshold: 0.1,
      });
      return pixels > 0 ? `${id}: ${pixels}` : [];
    });
    expect(differing).toEqual([]);
  });
});
