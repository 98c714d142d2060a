import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, type ManifestIcon } from "@icon-contract/contracts/manifest";
import { packageFields } from "@icon-contract/project/find-package";
import { z } from "zod";
import { ContractError, messageOf } from "../messages/contract-error.js";
import type { CompiledIcon, Contract, SizedArtwork } from "../model/contract.js";
import type { VariantDrawings } from "../model/drawings.js";
import { causesOf, versionSchema } from "../model/schemas.js";
import { drawingsSchema, STANDARD_FORMAT } from "./standard-files.js";

const COMPILER = "@icon-contract/compiler";

/** What a built contract package gives to one that extends it. */
export interface ContractPackage extends Pick<
  Contract,
  | "version"
  | "categories"
  | "icons"
  | "notices"
  | "canvas"
  | "subsets"
  | "translations"
  | "nameProps"
  | "emulate"
  | "lookUps"
> {
  /** The packages that it extends in turn, the nearest first. */
  parents: string[];
}

function readBuilt<T>(name: string, folder: string, path: string, read: (text: string) => T): T {
  const file = join(folder, "dist", path);
  try {
    return read(readFileSync(file, "utf8"));
  } catch (cause) {
    if (cause instanceof ContractError) throw cause;
    const problem = cause instanceof z.ZodError ? causesOf(cause)[0] : messageOf(cause);
    throw new ContractError(`Cannot read ${file} (${problem}). Install ${name} again.`, { cause });
  }
}

/** Reads one of the files that a package holds for the compiler alone. */
export function readCompilerFile<T>(
  name: string,
  folder: string,
  path: string,
  schema: z.ZodType<T>,
): T {
  return readBuilt(name, folder, path, (text) => {
    const json: unknown = JSON.parse(text);
    if (Object(json).formatVersion > STANDARD_FORMAT) {
      throw new ContractError(
        `${name} ${packageFields(folder).version} is newer than this compiler. Update ${COMPILER} to match it.`,
      );
    }
    return schema.parse(json);
  });
}

function artworkOf(drawings: VariantDrawings, sources: ManifestIcon["source"] = {}): SizedArtwork {
  const { regular, filled } = drawings;
  return {
    regular: regular && { drawing: regular, source: sources.regular, inherited: true },
    filled: filled && { drawing: filled, source: sources.filled, inherited: true },
  };
}

function requireBuiltContract(name: string, folder: string): void {
  const has = (path: string): boolean => existsSync(join(folder, path));
  if (has("dist/drawings.json")) return;
  const { version, exports } = packageFields(folder);
  if (has("dist/contract.json")) {
    throw new ContractError(
      `${name} ${version} is too old to be extended: it has no dist/drawings.json. Build it with a current ${COMPILER}, and install it again.`,
    );
  }
  throw new ContractError(
    "./contract.json" in Object(exports)
      ? `${name} has not been built. Run \`icon-contract build\` in ${folder} first.`
      : `${name} is not a contract package: it has no dist/contract.json.`,
  );
}

/** The contract of the package `name`, which is installed in `folder`. */
export function readContractPackage(name: string, folder: string): ContractPackage {
  requireBuiltContract(name, folder);
  const manifest = readBuilt(name, folder, "contract.json", (text) => {
    const read = readManifest(text, COMPILER);
    for (const version of [read.contractVersion, ...read.icons.map(({ since }) => since)]) {
      versionSchema.parse(version);
    }
    return read;
  });
  const { drawings, notices, canvas, translations, lookUps } = readCompilerFile(
    name,
    folder,
    "drawings.json",
    drawingsSchema,
  );

  const icons = manifest.icons.map((icon): CompiledIcon => {
    const { sizes, ...unsized } = drawings[icon.name] ?? {};
    const { regular, filled } = artworkOf(unsized, icon.source);
    if (!regular) {
      throw new ContractError(`${name} has no drawing of "${icon.name}". Install it again.`);
    }
    const sized = Object.entries(sizes ?? {}).map(([size, drawn]): [string, SizedArtwork] => [
      size,
      artworkOf(drawn, icon.sizes?.[size]),
    ]);
    return {
      name: icon.name,
      standard: icon.name,
      regular,
      filled,
      sizes: sizes && Object.fromEntries(sized),
      meaning: icon.meaning,
      category: icon.category,
      keywords: icon.keywords,
      since: icon.since,
      mirror: icon.mirror,
      formerNames: icon.formerNames,
      equivalents: icon.equivalents,
      deprecated: icon.deprecated,
      picture: icon.picture,
      spellings: icon.spellings,
    };
  });
  return {
    version: manifest.contractVersion,
    categories: manifest.categories,
    parents: manifest.extends ?? [],
    subsets: manifest.subsets ?? {},
    translations: translations ?? {},
    lookUps: lookUps ?? {},
    emulate: manifest.emulate,
    nameProps: manifest.nameProps ?? {},
    icons,
    notices,
    canvas,
  };
}
