import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { canvasSchema } from "@icon-contract/svg/canvas-schema";
import validatePackageName from "validate-npm-package-name";
import { z } from "zod";
import { nameProblem } from "../model/name-problem.js";
import { about, ContractError } from "../messages/contract-error.js";
import { runDefinition } from "../modules/run-definition.js";
import { readText } from "../files/read-text.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { causesOf } from "../model/schemas.js";
import type { ContractConfig } from "../model/contract-config.js";

const KEBAB_CASE = /^[a-z0-9]+(-[a-z0-9]+)*$/;

// A subset's name becomes a file name, as an icon's does.
const subsets = z.record(z.string(), z.array(z.string())).superRefine((lists, context) => {
  for (const name of Object.keys(lists)) {
    const problem = nameProblem(name);
    if (problem) context.addIssue(problem);
  }
});

const COMPONENT = /^(\S+#)?[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/;
const prop = z.string().regex(/^[\w$-]+(\.[\w$-]+)*$/, 'must be a prop, as "icon" or "items.icon"');
const nameProps = z.record(z.string().regex(COMPONENT), z.array(prop), {
  error: ({ code }) =>
    code === "invalid_key" ? 'must be a component, as "Button" or "@acme/ui#Button"' : undefined,
});

const schema = z.strictObject({
  extends: z
    .string()
    .refine((name) => validatePackageName(name).validForOldPackages, "must be a package's name")
    .optional(),
  standard: z.union([z.enum(["all", "none"]), z.array(z.string())], {
    error: 'must be "all", "none" or a list of names',
  }),
  brand: z.boolean().optional(),
  categories: z.array(z.string().regex(KEBAB_CASE, "must be in kebab-case")).optional(),
  canvas: canvasSchema.optional(),
  emulate: z.string().optional(),
  subsets: subsets.optional(),
  nameProps: nameProps.optional(),
});

export function configSource(standard: ContractConfig["standard"], parent?: string): string {
  const taken = parent
    ? "names that this contract takes from it"
    : "standard names that this contract takes";
  return `import type { ContractConfig } from "@icon-contract/compiler";

export default {${parent ? `\n  extends: ${JSON.stringify(parent)},` : ""}
  // The ${taken}: "all", "none" or a list.
  standard: ${JSON.stringify(standard)},
  // Categories besides the standard ones.
  categories: [],
} satisfies ContractConfig;
`;
}

// Building on would drop every standard name, and the next release would record that.
function requireNoLostConfig(root: string): void {
  const has = (path: string): boolean => existsSync(join(root, path));
  const misnamed = ["js", "mjs", "cjs", "mts", "cts", "json"]
    .map((extension) => CONFIG_FILE.replace(/ts$/, extension))
    .find(has);
  if (misnamed) throw new ContractError(`${misnamed} is not read. Rename it to ${CONFIG_FILE}.`);
  const released = Object.entries(readSnapshot(root).icons);
  if (released.some(([name, { standard }]) => standard && !has(`icons/${name}.ts`))) {
    throw new ContractError(
      `${CONFIG_FILE} is missing, and it says which standard names this contract takes. Restore it from version control.`,
    );
  }
}

/** A folder from before there was a config file has a definition for each of its names. */
export async function readConfig(root: string): Promise<ContractConfig> {
  const file = join(root, CONFIG_FILE);
  if (!existsSync(file)) {
    requireNoLostConfig(root);
    return { standard: "none" };
  }
  return about(CONFIG_FILE, async () => {
    const { defaultExport } = await runDefinition(file, readText(file));
    if (defaultExport === undefined) throw new ContractError("the file has no default export");
    const result = schema.safeParse(defaultExport);
    if (result.success) return result.data;
    throw new ContractError(causesOf(result.error).join("; "));
  });
}
