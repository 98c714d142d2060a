import { commandLine, shellWord } from "@icon-contract/project/command-line";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { pathBetween } from "./workspace.js";

const USUAL_NAME = /^(dev|build|test|lint|type-?check|check-types)$/;
const LIFECYCLE = /^((pre|post)?(install|prepare)|prepublish)$/;

/** Development tools that read an app's imports. A server's `start` is none: it has no compiler. */
const TOOL =
  /(^|[\s&|;("'])(tsc|tsgo|eslint|vitest|jest|mocha|vite(?! preview)|webpack|rspack|rsbuild|rollup|parcel|tsup|storybook|playwright test|cypress|icon-audit|react-scripts|(next|astro|remix|react-router|gatsby) (dev|develop|build|lint|check|typegen))(?=$|[\s&|;)"'])/;

/** Install steps that are known not to load the app's code or its bundler's config. */
const SELF_CONTAINED =
  /^((npx|pnpm|yarn) )?(husky|is-ci|lefthook|patch-package|prisma|simple-git-hooks|true)\b/;
const OUR_STEP = /\(?icon-contract build .*?process\.exit\(1\)\}"\)?/g;

/** Any other step may load the contract: `wxt prepare` does, through the bundler plugin. */
function mayLoadIcons(installScript: string): boolean {
  const steps = installScript.replace(OUR_STEP, "").split(/&&|\|\||;/);
  return steps.some((step) => step.trim() && !SELF_CONTAINED.test(step.trim()));
}

export function usesTool(command: string): boolean {
  return TOOL.test(command);
}

function needsIcons(name: string, command: string): boolean {
  if (LIFECYCLE.test(name) || /^echo .*no test specified/.test(command)) return false;
  return USUAL_NAME.test(name) || usesTool(command);
}

function buildCommand(app: string, root: string): string {
  const path = pathBetween(app, root);
  return `icon-contract build --contract ${shellWord(path.startsWith("-") ? `./${path}` : path)}`;
}

/** The builds that `command` does not have yet, as one command. */
function lacking(builds: readonly string[], command: string): string {
  return builds.filter((build) => !command.includes(`${build} `)).join(" && ");
}

/** The builds that a script starts with, which may be of contracts that the new one extends. */
const EARLIER_BUILDS = /^(icon-contract build --contract ("[^"]*"|'.*?'|\S+) && )*/;

/**
 * The scripts of `app`, made to build the contract `name` before anything imports it. `roots` are
 * the folders of the project's contracts that it extends, and last its own.
 */
export function withBuild(
  scripts: Record<string, unknown>,
  { app, roots, name }: { app: string; roots: readonly string[]; name: string },
): Record<string, unknown> {
  const builds = roots.map((root) => buildCommand(app, root));
  // Yarn 2 and later run no `prepare`. They run no `prebuild` either, nor does npm with ignore-scripts.
  const onInstall = packageManagerOf(app) === "yarn" ? "postinstall" : "prepare";
  // A pull can bring definitions without anything to install, and CI may install without scripts.
  const entries = Object.entries(scripts).map(([script, command]) => {
    if (typeof command !== "string" || !command) return [script, command];
    const added = lacking(builds, command);
    if (!added) return [script, command];
    // It runs before `prepare`, which reports a build that fails.
    if (script === "postinstall" && script !== onInstall && mayLoadIcons(command)) {
      return [script, `(${builds.join(" && ")} || node -e "") && ${command}`];
    }
    if (!needsIcons(script, command)) return [script, command];
    return [script, command.replace(EARLIER_BUILDS, (it) => `${it}${added} && `)];
  });

  const earlier = String(scripts[onInstall] ?? "");
  // An install without development dependencies has no compiler, and needs the contract built.
  const unbuilt = `${name} is not built. Install with development dependencies, and run: ${commandLine(app)} build`;
  const isOursFirst = mayLoadIcons(earlier);
  const added = lacking(builds, isOursFirst ? "" : earlier);
  if (!added) return Object.fromEntries(entries);
  const ensure = `${added} || node -e "try{require.resolve('${name}')}catch{console.error('${unbuilt}');process.exit(1)}"`;
  const both = isOursFirst ? `(${ensure}) && ${earlier}` : `${earlier} && (${ensure})`;
  return { ...Object.fromEntries(entries), [onInstall]: earlier ? both : ensure };
}
