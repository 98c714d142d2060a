import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { commandLine, shellWord } from "@icon-contract/project/command-line";
import { ancestors } from "@icon-contract/project/find-package";
import { printable } from "@icon-contract/project/printable";
import ignore from "ignore";
import { globSync } from "tinyglobby";
import { readAppFile } from "../files/app-file.js";
import { isExpected } from "../messages/contract-error.js";
import { missingDockerLines } from "./docker-advice.js";
import { findInstall } from "./install-commands.js";
import type { LinkPlan } from "./plan-link.js";
import { findTarballs } from "./protect-tarballs.js";
import { isWithin, pathBetween } from "./workspace.js";

const DOCKERFILES = ["{,docker/,.docker/}{Dockerfile,Containerfile}{,.*}", "*.{D,d}ockerfile"];
const WORKFLOWS = [
  ".{github,gitea,forgejo}/workflows/*.{yml,yaml}",
  ".github/actions/*/action.{yml,yaml}",
  ".circleci/config.yml",
  "{.gitlab-ci,azure-pipelines,bitbucket-pipelines}.yml",
];

const STEP_KEYS: Record<string, string> = {
  ".gitlab-ci.yml": "",
  "bitbucket-pipelines.yml": "",
  "azure-pipelines.yml": "script: ",
};

function readAll(folders: readonly string[], patterns: string[]): [file: string, text: string][] {
  return [...new Set(folders)]
    .flatMap((cwd) => globSync(patterns, { cwd, dot: true, absolute: true, deep: 4 }).sort())
    .filter((file) => !file.endsWith(".dockerignore"))
    .flatMap((file): [string, string][] => {
      try {
        return [[file, readAppFile(file).text]];
      } catch (error) {
        if (isExpected(error)) return [];
        throw error;
      }
    });
}

function dockerignoreAdvice({ project, root }: LinkPlan, tarballs: string[]): string[] {
  const file = join(project, ".dockerignore");
  if (!existsSync(file)) return [];
  // Unlike Git's, each of Docker's patterns starts from the root.
  const lines = readAppFile(file).text.split(/\r?\n/);
  const rules = ignore().add(
    lines.map((it) => it.trim().replace(/^(!?)(?:\.?\/)?(?=[^#!])/, "$1/")),
  );
  const left = [...tarballs, join(root, "package.json")].filter(
    (it) => isWithin(project, it) && rules.ignores(pathBetween(project, it)),
  );
  const added = new Set(left.map((it) => `  !${pathBetween(project, dirname(it))}`));
  return added.size > 0 ? [`At the end of ${file}, add:\n${[...added].join("\n")}`] : [];
}

function dockerAdvice(plan: LinkPlan): string[] {
  const { app, project, root } = plan;
  const dockerfiles = readAll([project, app], DOCKERFILES);
  if (dockerfiles.length === 0) return [];
  if (!isWithin(project, root)) {
    return [
      `Docker cannot copy ${root} while its context is ${project}. Build from a folder that holds both.`,
    ];
  }
  const tarballs = findTarballs(plan);
  const folders = tarballs.map((it) => (dirname(it) === project ? it : dirname(it)));
  const needs = {
    contract: pathBetween(project, root),
    tarballs: [...new Set(folders)].map((it) => pathBetween(project, it)),
    program: commandLine(app),
  };
  const advice = dockerfiles.flatMap(([file, text]) => {
    const lines = missingDockerLines(text, needs).map((line) => printable(line));
    return lines.length > 0 ? [`${file} needs these lines.\n${lines.join("\n")}`] : [];
  });
  return [...advice, ...dockerignoreAdvice(plan, tarballs)];
}

function workflowAdvice({ app, project, root }: LinkPlan): string[] {
  const repository = ancestors(project).find((it) => existsSync(join(it, ".git"))) ?? project;
  const skipsAlways = readAll([project], [".npmrc", ".yarnrc.yml", "pnpm-workspace.yaml"]).some(
    ([, text]) => /^(ignore-scripts\s*=\s*true|ignoreScripts:\s*true)/m.test(text),
  );
  const build = `${commandLine(app)} build --contract ${shellWord(pathBetween(app, root))}`;
  const command =
    app === project ? build : `cd ${shellWord(pathBetween(project, app))} && ${build}`;

  return readAll([repository, project], WORKFLOWS).flatMap(([file, text]) => {
    const numbers = text.split(/\r?\n/).flatMap((line, index) => {
      const install = /^\s*(#|(- )?name:)/.test(line) ? undefined : findInstall(line);
      return install && (install.skipsScripts || skipsAlways) ? [index + 1] : [];
    });
    if (numbers.length === 0) return [];
    const key = STEP_KEYS[basename(file)] ?? "run: ";
    return [
      `${file} installs without scripts, so nothing builds the icons for a step that runs a tool directly. After line ${numbers.join(" and line ")}, add:\n  - ${key}${command}`,
    ];
  });
}

/** The lines that the project's Dockerfiles and CI lack. They are a team's to edit, and not ours. */
export function pipelineAdvice(plan: LinkPlan): string[] {
  return [...dockerAdvice(plan), ...workflowAdvice(plan)];
}
