import { describe, expect, it } from "vitest";
import { compileContract } from "./compile-contract.js";
import { generateFiles } from "../emit/generate.js";
import { emptyWorkspace } from "../test/workspace.js";

function definition(fields = "") {
  return `import * as fluent from "@fluentui/react-icons/headless/svg/add";
export default { regular: fluent.AddRegular, meaning: "Add one more café.", category: "actions", keywords: [], since: "1.0.0", ${fields} };
`;
}

function packageWith(files) {
  const { root, write } = emptyWorkspace();
  for (const [file, text] of Object.entries(files)) write(`icons/${file}`, text);
  return root;
}

async function generated(files) {
  const root = packageWith(files);
  return new Map(generateFiles(await compileContract(root)));
}

describe("a bad definition", () => {
  it.each([
    ["add.ts", "export default {\n  regular: ,\n}", /line 2: Unexpected ","/],
    ["add.ts", "export const icon = {};", /no default export/],
    [
      "add.ts",
      'import x from "no-such-provider"; export default x;',
      /cannot import "no-such-provider"/,
    ],
    ["add.ts", definition("regular: fluent.AdRegular"), /regular: is missing or undefined/],
    ["add.ts", definition("filled: fluent.AdFilled"), /filled: is missing or undefined/],
    ["add.ts", definition('regular: "AddRegular"'), /regular: must be a React component/],
    ["add.ts", definition('regular: () => { throw new Error("no theme") }'), /regular: no theme/],
    ["add.ts", definition('regular: { svg: "gone.svg" }'), /regular: gone.svg: ENOENT/],
    ["add.ts", definition('meaning: " "'), /meaning: must not be blank/],
    ["add.ts", definition('category: "misc"'), /category: .*"actions"/],
    ["add.ts", definition('since: "1.0"'), /since: must be a version/],
    ["add.ts", definition("mirrored: true"), /Unrecognized key: "mirrored"/],
    ["add.ts", definition('formerNames: ["Plus"]'), /formerNames.0: "Plus" is not kebab-case/],
    ["add.ts", Buffer.from(definition(), "latin1"), /save it as UTF-8/],
    ["AddItem.ts", definition(), /not kebab-case/],
    ["constructor.ts", definition(), /reserved/],
    ["add.tsx", definition(), /must end in .ts/],
  ])("stops the build with its file and the cause (%#)", async (file, source, cause) => {
    const error = await compileContract(packageWith({ [file]: source })).catch((thrown) => thrown);
    expect(error.message).toMatch(cause);
    expect(error.message.split(": ")[0]).toBe(`icons/${file}`);
  });

  it("is listed with the others, clashes of current and former names included", async () => {
    const root = packageWith({
      "log-in.ts": definition(),
      "login.ts": definition(),
      "sign-in.ts": definition('formerNames: ["lo-gin"]'),
      "zero.ts": "",
    });
    const { message } = await compileContract(root).catch((thrown) => thrown);
    expect(message.split("\n")).toEqual([
      expect.stringContaining('icons/login.ts: "login" equals "log-in" in icons/log-in.ts'),
      expect.stringContaining('icons/sign-in.ts: "lo-gin" equals "log-in"'),
      "icons/zero.ts: the file has no default export",
    ]);
  });
});

it("reads a definition with a byte-order mark, CRLF or UTF-16 like a clean one", async () => {
  const windows = `\uFEFF${definition().replaceAll("\n", "\r\n")}`;
  const clean = await generated({ "add.ts": definition() });
  const utf16 = () => Buffer.from(windows, "utf16le");
  for (const saved of [windows, utf16(), utf16().swap16()]) {
    expect(await generated({ "add.ts": saved, "._add.ts": "\0" })).toEqual(clean);
  }
});

it("writes import-free glyph modules whose paths hide the name and outlast additions", async () => {
  const glyphs = (files) =>
    [...files].filter(([path]) => path.startsWith("dist/esm/generated/glyphs/"));
  const before = glyphs(await generated({ "fingerprint.ts": definition() }));
  const after = await generated({ "add.ts": definition(), "fingerprint.ts": definition() });
  expect(before).toEqual([
    [
      expect.stringMatching(/^dist\/esm\/generated\/glyphs\/\d+\/glyph\.js$/),
      expect.stringMatching(/^export default\[\["M[^"]+"\]\]\n$/),
    ],
  ]);
  expect(glyphs(after)).toContainEqual(before[0]);
  expect(after.get("dist/esm/generated/loaders.js")).toContain(
    `import(".${before[0][0].slice("dist/esm/generated".length)}")`,
  );
});

it("records each drawing's provider, and ships that provider's licence", async () => {
  const files = await generated({
    "add.ts": definition(),
    "webhook.ts": `import { Webhook } from "lucide-react";\n${definition("regular: Webhook")}`,
  });
  const { icons } = JSON.parse(files.get("dist/contract.json"));
  expect(icons.map(({ source }) => source)).toEqual([
    { regular: { package: "@fluentui/react-icons", export: "AddRegular" } },
    { regular: { package: "lucide-react", export: "Webhook" } },
  ]);
  expect(files.get("dist/THIRD-PARTY-NOTICES.md")).toMatch(
    /@fluentui\/react-icons.*Microsoft Corporation.*Permission is hereby.*lucide-react.*ISC License/s,
  );
});
