import { commandLine, shellWord } from "@icon-contract/project/command-line";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { pathBetween } from "./workspace.js";

const USUAL_NAME = /^(dev|build|test|lint|type-?check|check-types)$/;
const LIFECYCLE = /^((pre|post)?(install|prepare)|prepublish)$/;

/** Development tools that read an app's imports. A server's `start` is none: it has no compiler. */
const TOOL =
  /(^|[\s&|;("'])(tsc|tsgo|eslint|vitest|jest|mocha|vite(?! preview)|webpack|rspack|rsbuild|rollup|parcel|tsup|storybook|playwright test|cypress|icon-audit|react-scripts|(next|astro|remix|react-router|gatsby) (dev|develop|build|lint|check|typegen))(?=$|[\s&|;)"'])/;

/** The builds of other contracts, which the new one may extend. */
const EARLIER_BUILDS = /^(icon-contract build --contract ("[^"]*"|'.*?'|\S+) && )*/;

export function usesTool(command: string): boolean {
  return TOOL.test(command);
}

function needsIcons(name: string, command: string): boolean {
  if (LIFECYCLE.test(name) || /^echo .*no test specified/.test(command)) return false;
  return USUAL_NAME.test(name) || usesTool(command);
}

/** The scripts of `app`, made to build the contract `name` at `root` before anything imports it. */
export function withBuild(
  scripts: Record<string, unknown>,
  { app, root, name }: { app: string; root: string; name: string },
): Record<string, unknown> {
  const path = pathBetween(app, root);
  const build = `icon-contract build --contract ${shellWord(path.startsWith("-") ? `./${path}` : path)}`;
  // A pull can bring definitions without anything to install, and CI may install without scripts.
  const entries = Object.entries(scripts).map(([script, command]) => [
    script,
    typeof command === "string" && command && needsIcons(script, command)
      ? command.replace(EARLIER_BUILDS, (earlier) => `${earlier}${build} && `)
      : command,
  ]);

  // An install without development dependencies has no compiler, and needs the contract built.
  const unbuilt = `${name} is not built. Install with development dependencies, and run: ${commandLine(app)} build`;
  const ensure = `${build} || node -e "try{require.resolve('${name}')}catch{console.error('${unbuilt}');process.exit(1)}"`;
  // Yarn 2 and later run no `prepare`. They run no `prebuild` either, nor does npm with ignore-scripts.
  const onInstall = packageManagerOf(app) === "yarn" ? "postinstall" : "prepare";
  const earlier = String(scripts[onInstall] ?? "");
  const isOursFirst = usesTool(earlier) || /\b(run|pnpm|yarn) build\b/.test(earlier);
  const both = isOursFirst ? `(${ensure}) && ${earlier}` : `${earlier} && (${ensure})`;
  return { ...Object.fromEntries(entries), [onInstall]: earlier ? both : ensure };
}
