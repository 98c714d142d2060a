import { expect, it } from "vitest";
import { recipes } from "../../../../tests/pipelines/test/manual.js";
import { missingDockerLines } from "./docker-advice.js";

const lacks = (dockerfile: string, contract = "icons") =>
  missingDockerLines(dockerfile, { contract, tarballs: ["vendor"], program: "npx icon-contract" })
    .map((line) => line.trim().replace(/, `.*/, ""))
    .join("\n");

it.each([
  ["Docker for a single app", "icons"],
  ["Docker for a pnpm workspace", "packages/icons"],
  ["Docker with turbo prune", "packages/icons"],
])("finds nothing missing from the recipe %s", (heading, contract) => {
  expect(lacks(recipes[heading], contract)).toBe("");
});

it("follows stages, continued lines and CRLF, and passes over the install of a global tool", () => {
  const dockerfile = `FROM --platform=linux/amd64 node AS Base
WORKDIR /srv
RUN npm install -g pnpm
from base as deps
COPY ["package.json", "pnpm-lock.yaml", "./"]
RUN --mount=type=cache,target=/store corepack enable && \\
  # A comment.
  pnpm i --frozen-lockfile
FROM base AS builder
COPY --from=deps /srv/node_modules ./node_modules
COPY src ./src
RUN pnpm build
FROM base
COPY --chown=node --from=builder /srv/node_modules ./node_modules
`;
  expect(lacks(dockerfile.replaceAll("\n", "\r\n"))).toBe(`Before line 6
COPY vendor ./vendor
COPY icons ./icons
Before line 12
COPY icons ./icons
After line 14
COPY --from=builder /srv/icons ./icons`);
});

it("asks nothing of a stage that only serves a bundle", () => {
  const dockerfile = `FROM node
COPY . .
RUN yarn && yarn build
FROM nginx
COPY --from=0 /dist /usr/share/nginx/html`;
  expect(lacks(dockerfile)).toBe("");
});

it("builds before a tool that runs after an install without scripts", () => {
  expect(lacks("FROM node\nCOPY . .\nRUN npm ci --ignore-scripts\nRUN npx vite build")).toBe(
    "Before line 4\nRUN npx icon-contract build",
  );
});

it("says that a production install cannot build, and quotes a path with a space", () => {
  expect(
    lacks("FROM node\nCOPY vendor vendor\nRUN <<END\nnpm ci --omit=dev\nEND", "our icons"),
  ).toMatch(/^Before line 3\nCOPY \["our icons",".\/our icons"\]\n# This install has no compiler/);
});

it.each([
  ["npm ci", "COPY --from=0 /icons ./icons"],
  ["npm ci --include=dev", "COPY icons ./icons"],
])("knows what %s installs under NODE_ENV=production", (install, line) => {
  const dockerfile = `FROM node
COPY . .
RUN npm ci
FROM node
ENV NODE_ENV=production
COPY vendor vendor
RUN ${install}`;
  expect(lacks(dockerfile)).toBe(`Before line 7\n${line}`);
});
