import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { recipes } from "./test/manual.js";
import { playDockerfile } from "./test/play-dockerfile.js";
import { ABOUT, clone, drawn, logo, readJson, write } from "./test/projects.js";
import { scratch, sh } from "./test/shell.js";

const REDRAWN = { "icons/svg/acme-logo.svg": logo(12) };

test("the tests below cover every recipe on the page", () => {
  expect(Object.keys(recipes)).toEqual([
    "Run CI",
    "Docker for a single app",
    "Docker for a pnpm workspace",
    "Docker with turbo prune",
  ]);
});

test("Run CI", async () => {
  const { root } = await clone("npm", "app", "ci");
  expect((await sh(root, recipes["Run CI"])).stdout).toMatch(drawn(10));
});

test.each([
  ["Docker for a single app", "npm", "app"],
  ["Docker for a pnpm workspace", "pnpm", "workspace"],
  ["Docker with turbo prune", "pnpm", "workspace"],
] as const)("%s, between releases", async (heading, manager, layout) => {
  const { root, contract } = await clone(manager, layout, heading.replaceAll(" ", "-"));
  write(contract, REDRAWN);
  expect(await playDockerfile(recipes[heading], root)).toMatch(drawn(12));
});

test("an app installs from git between releases", async () => {
  const { root, contract } = await clone("npm", "app", "git");
  write(contract, REDRAWN);
  await sh(root, "git commit -q --no-gpg-sign -am Redraw");
  write(scratch("from-git"), { "package.json": {} });
  await sh(scratch("from-git"), `npm install --allow-git=all "git+file://${root}"`);
  expect(readJson(scratch("from-git"), "node_modules/web/package.json").name).toBe("web");
});

test("Turborepo's cache restores the contract, and misses after a redrawing", async () => {
  const { root, app, contract } = await clone("pnpm", "workspace", "turbo");
  const build = async () => {
    for (const folder of [app, contract])
      rmSync(join(folder, "dist"), { recursive: true, force: true });
    const { stdout } = await sh(root, "turbo run build --cache-dir=.turbo/cache");
    return { stdout, page: readFileSync(join(app, "dist/index.html"), "utf8") };
  };
  await sh(root, "pnpm install --frozen-lockfile");
  await build();
  expect((await build()).stdout).toContain("2 cached, 2 total");
  expect((await sh(app, "node server.js")).stdout).toMatch(drawn(10));

  write(contract, REDRAWN);
  expect((await build()).page).toMatch(drawn(12));
});

test("a second React in a pnpm workspace is named, with a fix that works", async () => {
  const { root, app, contract } = await clone("pnpm", "workspace", "react");
  const check = async () => (await sh(app, "pnpm icon-contract check")).stderr;
  const manifest = readFileSync(join(app, "package.json"), "utf8");
  write(app, { "package.json": manifest.replaceAll("19.1.0", "19.1.1") });
  await sh(root, "pnpm install");
  expect(await check()).toMatch(
    /React 19\.1\.0.*19\.1\.1.*Put "react": "19\.1\.1" in the devDependencies/,
  );

  const own = readJson(contract, "package.json");
  own.devDependencies.react = "19.1.1";
  write(contract, { "package.json": own });
  await sh(root, "pnpm install");
  expect(await check()).toBe("");
  expect((await sh(app, "node server.js")).stdout).toMatch(drawn(10));
});

describe("an app that has a Dockerfile and Biome before its contract", () => {
  const DOCKERFILE = `FROM node:22 AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci
COPY server.js ./
RUN npm run build

FROM node:22
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev
COPY --from=build /app/dist ./dist
CMD ["node", "dist/server.js"]
`;

  test("passes Biome's check, and ships with the lines that init prints", async () => {
    const { root } = await clone("npm", "app", "before");
    const manifest = readJson(root, "package.json");
    delete manifest.dependencies["@acme/icons"];
    manifest.scripts = { build: "mkdir dist && cp server.js dist" };
    write(root, { "package.json": manifest, Dockerfile: DOCKERFILE, "biome.json": "{}\n" });
    await sh(root, "rm -r icons logo.svg; npm install; biome check --write .");

    const { stdout } = await sh(root, "npx icon-contract init icons --name @acme/icons --empty");
    write(scratch(), { "new-logo.svg": logo(10) });
    await sh(root, `npm install; npx icon-contract add acme-logo --svg ../new-logo.svg ${ABOUT}`);
    await sh(root, "biome ci --error-on-warnings .");
    await sh(root, "rm -r node_modules icons/dist");

    const lines = DOCKERFILE.split("\n");
    for (const [, number, added] of stdout.matchAll(/Before line (\d+).*\n((?: {4}.*\n)+)/g)) {
      lines[number - 1] = added + lines[number - 1];
    }
    expect(await playDockerfile(lines.join("\n"), root)).toMatch(drawn(10));
  });
});
