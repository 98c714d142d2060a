import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import plugin from "../src/index.js";
import { PROVIDER_PACKAGES } from "@icon-contract/providers/provider-packages";
import { linterFor } from "./lint.js";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const read = (path: string) => readFileSync(`${cwd}/${path}`, "utf8");
const names = Object.keys(plugin.rules).sort();

/** Options hold to the end of their section; `fixed` and `suggested` follow their `incorrect`. */
function examplesOf(page: string) {
  return page.split(/^#+ /m).flatMap((section) => {
    const blocks = [...section.matchAll(/^```(\w+) ?(.*?)\n(.*?)^```/gms)];
    const options = blocks.find(([, , kind]) => kind === "options")?.[3];
    return blocks
      .map(([, extension, kind, code], index) => ({
        title: section.slice(0, section.indexOf("\n")),
        kind: kind.replace(/ .*/, ""),
        // As in ```jsx incorrect {1,3}, which viewers that know the syntax highlight.
        marked: /\{(.*)\}/.exec(kind)?.[1].split(",").map(Number),
        code,
        previous: blocks[index - 1]?.[3],
        setup: { cwd, file: `app.${extension}`, options: options && JSON.parse(options) },
      }))
      .filter(({ kind }) => kind !== "options");
  });
}

it("has a page for each rule, and recommends each", () => {
  expect(readdirSync(`${cwd}/docs/rules`).sort()).toEqual(names.map((name) => `${name}.md`));
  expect(Object.keys(plugin.configs.recommended.rules ?? {}).sort()).toEqual(
    names.map((name) => `icon-contract/${name}`),
  );
});

it("lists the default providers", () => {
  const rows = read("docs/rules/no-direct-import.md").match(/^\|.*/gm) ?? [];
  const listed = [...rows.join().matchAll(/`(.+?)`/g)].map(([, name]) => name);
  expect(listed.sort()).toEqual(PROVIDER_PACKAGES.toSorted());
});

describe.each(names)("%s", (name) => {
  const page = read(`docs/rules/${name}.md`);
  const examples = examplesOf(page);
  const { messages, reportedLines, fixed, suggested } = linterFor(name);

  it("is described, with each of its options and with examples of both kinds", () => {
    const { docs, schema } = plugin.rules[name].meta;
    expect(page.replaceAll("`", "").split("\n", 3)).toEqual([
      `# icon-contract/${name}`,
      "",
      `${docs.description}.`,
    ]);
    for (const option of Object.keys(schema[0]?.properties ?? {})) {
      expect(page).toContain(`### \`${option}\``);
    }
    expect(examples.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(["correct", "incorrect"]),
    );
    expect(read("README.md")).toContain(`(docs/rules/${name}.md)`);
  });

  it.each(examples)("$title: $kind", ({ kind, marked, code, previous, setup }) => {
    expect(["correct", "incorrect", "fixed", "suggested"]).toContain(kind);
    if (kind === "incorrect") expect(reportedLines(code, setup)).toEqual(marked);
    else expect(messages(code, setup)).toEqual([]);
    if (kind === "fixed") expect(fixed(previous, setup)).toBe(code);
    if (kind === "suggested") expect(suggested(previous, setup)[0]).toBe(code);
  });
});
