import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pages = globSync(
  ["README.md", "{packages,apps}/*/README.md", "docs/**/*.md", "packages/*/docs/**/*.md"],
  { cwd: root, absolute: true },
);

const prose = (page) => readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");

const anchors = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

it("links only to pages and headings that exist", () => {
  const links = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(
      ([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        const works = existsSync(target) && (!anchor || anchors(target).includes(anchor));
        return { link: `${page.slice(root.length)} ${link}`, works };
      },
    ),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(({ works }) => !works).map(({ link }) => link)).toEqual([]);
});
