import { shellWord } from "@icon-contract/project/command-line";
import { packageManagerOf, usesModernYarn } from "@icon-contract/project/package-manager";
import { ancestors, packageFields } from "@icon-contract/project/find-package";
import { relative, sep } from "node:path";

// `--no` stops npx from asking a registry for the command, where a stranger's package could answer.
const WITH_NPX = "npx --no -- icon-contract build";

function hasCompiler(folder: string): boolean {
  const { dependencies, devDependencies } = packageFields(folder);
  return "@icon-contract/compiler" in { ...Object(dependencies), ...Object(devDependencies) };
}

/** How a script in the contract's own package.json reaches the compiler, which is often the app's. */
function buildScript(root: string): string {
  // Bun's machines may have no npx, and it finds the commands of the folders above by itself.
  if (packageManagerOf(root) === "bun") return "icon-contract build";
  if (!usesModernYarn(root)) return WITH_NPX;
  // Under Plug'n'Play only Yarn can run the command, and only from a package that depends on it.
  const owner = ancestors(root).find(hasCompiler) ?? root;
  if (owner === root) return "yarn icon-contract build";
  const word = (from: string, to: string): string =>
    shellWord(relative(from, to).replaceAll(sep, "/"));
  return `cd ${word(root, owner)} && yarn icon-contract build --contract ${word(owner, root)}`;
}

/** What a new contract starts with. Its first build fits them to the project. */
export const FIRST_SCRIPTS = { build: WITH_NPX, prepack: WITH_NPX };

/** A contract's scripts, such that they find the compiler and that only a release can be packed. */
export function currentScripts(
  root: string,
  scripts: Record<string, unknown>,
): Record<string, unknown> {
  const entries = Object.entries(scripts).map(([name, script]) => {
    if (typeof script !== "string" || !(name in FIRST_SCRIPTS)) return [name, script];
    const command = script === WITH_NPX ? buildScript(root) : script;
    const isGuarded = name !== "prepack" || command.includes("--released");
    return [
      name,
      isGuarded ? command : command.replace(/\bicon-contract build\b/, "$& --released"),
    ];
  });
  return Object.fromEntries(entries);
}
