import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { findPackage, packageFields } from "@icon-contract/project/find-package";
import { z } from "zod";
import { namesOf, type CompiledIcon } from "../model/contract.js";
import type { Runtime } from "../model/runtime.js";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { causesOf } from "../model/schemas.js";
import {
  drawingsSchema,
  manifestSchema,
  runtimeSchema,
  STANDARD_FORMAT,
} from "./standard-files.js";

export interface Standard {
  runtime: Runtime;
  /** Absent for the standard contract itself, which has nothing to extend. */
  version?: string;
  categories: string[];
  icons: CompiledIcon[];
  notices: Record<string, string>;
}

const SOURCE =
  "It is not on a public registry: use the tarball or git URL that matches the compiler's.";

function readFile<T>(folder: string, name: string, schema: z.ZodType<T>): T {
  const file = join(folder, "dist", name);
  try {
    const json: unknown = JSON.parse(readFileSync(file, "utf8"));
    if (name !== "contract.json" && Object(json).formatVersion > STANDARD_FORMAT) {
      throw new ContractError(
        `${STANDARD_PACKAGE} ${packageFields(folder).version} is newer than this compiler. Update @icon-contract/compiler to match it.`,
      );
    }
    return schema.parse(json);
  } catch (cause) {
    if (cause instanceof ContractError) throw cause;
    const problem = cause instanceof z.ZodError ? causesOf(cause)[0] : messageOf(cause);
    throw new ContractError(
      `Cannot read ${file} (${problem}). Install ${STANDARD_PACKAGE} again.`,
      {
        cause,
      },
    );
  }
}

function readContract(folder: string): Omit<Standard, "runtime"> {
  const { contractVersion, categories, icons } = readFile(folder, "contract.json", manifestSchema);
  const { drawings, notices } = readFile(folder, "drawings.json", drawingsSchema);
  const compiled = icons.map(({ source, ...icon }): CompiledIcon => {
    const { regular, filled } = drawings[icon.name] ?? {};
    if (!regular) {
      throw new ContractError(
        `${STANDARD_PACKAGE} has no drawing of "${icon.name}". Install it again.`,
      );
    }
    return {
      ...icon,
      regular: { drawing: regular, source: source.regular, inherited: true },
      filled: filled && { drawing: filled, source: source.filled, inherited: true },
      standard: icon.name,
    };
  });
  return { version: contractVersion, categories, icons: compiled, notices };
}

/** The run time and the standard contract, from the package that the contract at `root` can import. */
export function readStandard(root: string): Standard {
  const folder = findPackage(STANDARD_PACKAGE, root);
  if (!folder) {
    throw new ContractError(
      `${STANDARD_PACKAGE} is not installed in ${root} or a folder above it. Every contract takes its run time from that package, so add it as a development dependency. ${SOURCE}`,
    );
  }
  if (!existsSync(join(folder, "dist/runtime.json"))) {
    throw new ContractError(
      `${STANDARD_PACKAGE} ${packageFields(folder).version} is too old for this compiler, or has not been built: it has no dist/runtime.json. Install a newer one. ${SOURCE}`,
    );
  }
  const runtime = readFile(folder, "runtime.json", runtimeSchema);
  const isItself = existsSync(root) && realpathSync(root) === folder;
  return {
    runtime,
    ...(isItself ? { categories: [], icons: [], notices: {} } : readContract(folder)),
  };
}

/** Each current and former standard name, with its icon. */
export function standardNames({ icons }: Standard): Map<string, CompiledIcon> {
  return new Map(icons.flatMap((icon) => namesOf(icon).map((name) => [name, icon])));
}
