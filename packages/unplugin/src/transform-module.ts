import type { FoundContract } from "@icon-contract/contracts/find-contracts";
import { packageFields } from "@icon-contract/project/find-package";
import { MagicString } from "magic-string";
import { DELIVERY_MARK, DELIVERY_MODULE, deliveryModule } from "./contract/run-time-files.js";
import { glyphCalls } from "./literals/chunk-glyphs.js";
import { findLiterals } from "./literals/find-literals.js";
import { eagerImports, insertStatements, type Transformed } from "./literals/insert-statements.js";
import type { Settings } from "./options.js";

export const SCRIPT_ID = /\.[cm]?[jt]sx?(\?|$)/;

export function fileOf(id: string): string {
  return id.replace(/\?.*/, "");
}

/** What a transform needs to know of the build. It is plain data, for Turbopack's workers. */
export interface Build {
  settings: Settings;
  contract: FoundContract;
  needsMap: boolean;
  /** Whether the bundler will append `glyphFunctions` to each chunk. */
  fillsChunks: boolean;
}

/** Matches the code of every module that `transformModule` may change. */
export function codeFilter({ settings, contract }: Pick<Build, "settings" | "contract">): RegExp {
  const marks = settings.literals ? [DELIVERY_MARK, contract.name] : [DELIVERY_MARK];
  return new RegExp(marks.map((mark) => mark.replaceAll(".", "\\.")).join("|"));
}

function chooseDelivery(code: string, file: string, build: Build): Transformed | undefined {
  const { delivery } = build.settings;
  const nameOf = (folder: string): unknown => packageFields(folder).name;
  const isOurs = nameOf(file.replace(DELIVERY_MODULE, "")) === nameOf(build.contract.folder);
  if (delivery === "modules" || !isOurs) return undefined;
  const edited = new MagicString(code).overwrite(0, code.length, deliveryModule(delivery));
  return {
    code: edited.toString(),
    map: edited.generateMap({ source: file, includeContent: true }),
  };
}

/** Rewrites one module of a build for browsers, or gives nothing if it stays as it is. */
export function transformModule(code: string, id: string, build: Build): Transformed | undefined {
  const file = fileOf(id);
  if (!SCRIPT_ID.test(file) || file.startsWith("\0")) return undefined;
  if (DELIVERY_MODULE.test(file)) return chooseDelivery(code, file, build);

  const { name } = build.contract;
  const literals = build.settings.literals && findLiterals(code, file, name);
  if (!literals) return undefined;
  const statements =
    build.fillsChunks && !literals.isCommonJs ? glyphCalls(literals) : eagerImports(literals, name);
  return insertStatements(code, file, literals.offset, statements, build.needsMap);
}
