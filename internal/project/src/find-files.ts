import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { decodeText } from "./decode-text.js";

export const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx)$/;
const NEVER_ENTERED = new Set([".git", "node_modules"]);

/** The `.gitignore` files that apply in a folder, outermost first. */
type Rules = readonly { prefix: string; patterns: Ignore }[];

function withRulesOf(folder: string, rules: Rules): Rules {
  const file = join(folder, ".gitignore");
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return rules;
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
  return [
    ...rules,
    { prefix: join(folder, sep), patterns: patterns.add(decodeText(readFileSync(file))) },
  ];
}

/** The rules of the folders above, up to the repository's root or else the working directory. */
function inheritedRules(folder: string, cwd: string): Rules {
  const above: string[] = [];
  let current = folder;
  while (!existsSync(join(current, ".git"))) {
    if (dirname(current) === current) {
      above.splice(0, above.includes(cwd) ? above.indexOf(cwd) : above.length);
      break;
    }
    above.unshift((current = dirname(current)));
  }
  return above.reduce<Rules>((rules, parent) => withRulesOf(parent, rules), []);
}

function isIgnored(path: string, rules: Rules): boolean {
  for (const { prefix, patterns } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(path.slice(prefix.length).replaceAll(sep, "/"));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A folder that is entered is not ignored, whatever the files above say of it or its parents. */
function entering(folder: string, rules: Rules): Rules {
  return rules.map(({ prefix, patterns }) => {
    const parts = folder.slice(prefix.length).split(sep);
    if (!patterns.ignores(`${parts.join("/")}/`)) return { prefix, patterns };
    const escaped = parts.map((part) => part.replace(/[\\*?[\]]/g, "\\$&"));
    const exceptions = escaped.map((_, end) => `!/${escaped.slice(0, end + 1).join("/")}/`);
    return {
      prefix,
      patterns: ignore({ ignorecase: false, allowRelativePaths: true })
        .add(patterns)
        .add(exceptions),
    };
  });
}

/**
 * The files at or under absolute `paths` whose names match, by default JavaScript and TypeScript. A
 * path that is asked for is searched even if Git ignores it. `onFolder` hears of each folder before
 * it is read.
 */
export function findFiles(
  paths: readonly string[],
  cwd: string,
  onUnreadable: (path: string, error: unknown) => void,
  pattern = SOURCE_FILE,
  onFolder?: (folder: string) => void,
): string[] {
  const files = new Set<string>();

  function search(folder: string, outer: Rules): void {
    try {
      onFolder?.(folder);
      const rules = withRulesOf(folder, entering(folder, outer));
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) {
          if (!NEVER_ENTERED.has(entry.name) && !isIgnored(path + sep, rules)) search(path, rules);
        } else if (entry.isFile() || entry.isSymbolicLink()) {
          if (pattern.test(entry.name) && !isIgnored(path, rules)) files.add(path);
        }
      }
    } catch (error) {
      onUnreadable(folder, error);
    }
  }

  for (const path of paths) {
    if (statSync(path).isDirectory()) search(path, inheritedRules(path, cwd));
    else if (pattern.test(path)) files.add(path);
  }
  return [...files].sort();
}
