import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { canvasSchema } from "@icon-contract/svg/canvas-schema";
import type { Drawing, Shape } from "@icon-contract/svg/drawing";
import { z } from "zod";
import { readText } from "../files/read-text.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import { byName } from "../model/contract.js";
import { nameProblem } from "../model/name-problem.js";
import { causesOf } from "../model/schemas.js";

export const PICTURES_FOLDER = "pictures";
const FORMAT = 1;
const EXTENSION = ".jsonl";

type WrittenShape = [tag: string, attributes: Record<string, string>, ...children: WrittenShape[]];

const markupName = z.string().regex(/^[a-zA-Z][\w-]*$/);
const writtenShape: z.ZodType<WrittenShape> = z.tuple(
  [markupName, z.record(markupName, z.string())],
  z.lazy(() => writtenShape),
);
const readShape = ([tag, attributes, ...children]: WrittenShape): Shape => ({
  tag,
  attributes,
  children: children.map(readShape),
});
const writeShape = ({ tag, attributes, children }: Shape): WrittenShape => [
  tag,
  attributes,
  ...children.map(writeShape),
];

const name = z.string().superRefine((text, context) => {
  const problem = nameProblem(text);
  if (problem) context.addIssue(problem);
});
// These are written into generated code.
const spellings = z.array(z.string().regex(/^[\w:-]+$/, "is no spelling")).default([]);

const headerSchema = z.object({
  package: z.string(),
  /** The module that has the glyphs, or the package and set of `@iconify/json`. */
  module: z.string(),
  version: z.string(),
  /** What Iconify calls the set, as in `lucide:plane`. */
  prefix: z.string().regex(/^[a-z][a-z0-9-]*$/),
  /** What the drawings are drawn for, which need not be the contract's canvas. */
  canvas: canvasSchema,
  /** Ids that the team has removed, and that a later import leaves out. */
  removed: spellings,
  notice: z.string(),
});

const pictureSchema = z.object({
  name,
  formerNames: z.array(name).default([]),
  /** What the provider calls it today. Left out, it is the first of `ids`. */
  id: z.string().optional(),
  /** The provider's names for it in kebab-case, with aliases and earlier ones. */
  ids: spellings,
  /** The same for its exports. */
  exports: spellings,
  /** Its keys in the provider's `icons` object. */
  listed: spellings,
  /** Spellings that meant another picture first, and that `parseIconName` does not give this for. */
  withheld: spellings,
  /** What the export was rendered with, and which export that was. */
  props: z.record(z.string(), z.string()).optional(),
  export: z.string().optional(),
  category: z.string().optional(),
  keywords: z.array(z.string()).default([]),
  mirror: z.boolean().optional(),
  multicolor: z.boolean().optional(),
  regular: z.array(writtenShape),
  filled: z.array(writtenShape).optional(),
  /** The regular drawing at particular sizes, by pixels. */
  sizes: z.record(z.string().regex(/^\d+$/), z.array(writtenShape)).optional(),
});

export interface Picture extends Omit<
  z.infer<typeof pictureSchema>,
  "id" | "regular" | "filled" | "sizes" | "multicolor"
> {
  id: string;
  regular: Drawing;
  filled?: Drawing | undefined;
  sizes?: Record<string, Drawing> | undefined;
}

/** All that was imported from one module of a provider. */
export interface PictureSet extends z.infer<typeof headerSchema> {
  /** The file's name without its extension, which is also its entry under `./pictures/`. */
  id: string;
  pictures: Picture[];
}

/** `@tabler/icons-react` gives `tabler-icons-react`. */
export function setIdOf(module: string): string {
  return (module.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-");
}

export function pictureFilePath(id: string): string {
  return `${PICTURES_FOLDER}/${id}${EXTENSION}`;
}

export function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

function parsePicture(json: unknown): Picture {
  const { regular, filled, sizes, multicolor = false, ...rest } = pictureSchema.parse(json);
  const read = (shapes: WrittenShape[]): Drawing => ({ shapes: shapes.map(readShape), multicolor });
  return {
    ...rest,
    id: rest.id ?? rest.ids[0] ?? rest.name,
    regular: read(regular),
    filled: filled && read(filled),
    sizes: sizes && mapValues(sizes, read),
  };
}

function parseHeader(json: unknown): z.infer<typeof headerSchema> {
  if (Object(json).formatVersion > FORMAT) {
    throw new ContractError("a newer compiler wrote it. Update @icon-contract/compiler");
  }
  return headerSchema.parse(json);
}

function parseSet(id: string, text: string): PictureSet {
  const [first, ...rest] = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line, number: index + 1 }))
    .filter(({ line }) => line.trim() !== "");
  function read<T>({ line, number }: NonNullable<typeof first>, parse: (json: unknown) => T): T {
    try {
      if (/^(<{7}|={7}|>{7})/.test(line)) throw new ContractError("it has a merge conflict");
      return parse(JSON.parse(line));
    } catch (cause) {
      const problem = cause instanceof z.ZodError ? causesOf(cause)[0] : messageOf(cause);
      throw new ContractError(`line ${number}: ${problem}`, { cause });
    }
  }
  if (!first) throw new ContractError("the file is empty");
  return { ...read(first, parseHeader), id, pictures: rest.map((it) => read(it, parsePicture)) };
}

/** Every picture file of the contract at `root`, in the order of their names. */
export function readPictureSets(root: string): PictureSet[] {
  const folder = join(root, PICTURES_FOLDER);
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files
    .filter((file) => file.endsWith(EXTENSION) && !file.startsWith("."))
    .sort()
    .map((file) => {
      const id = file.slice(0, -EXTENSION.length);
      try {
        if (id !== setIdOf(id)) throw new ContractError("its name is not in kebab-case");
        return parseSet(id, readText(join(folder, file)));
      } catch (cause) {
        if (!isExpected(cause)) throw cause;
        throw new ContractError(
          `${pictureFilePath(id)}: ${messageOf(cause)}. \`import\` writes this file: restore it from version control.`,
          { cause },
        );
      }
    });
}

function line(fields: object): string {
  const isEmpty = (value: unknown): boolean => Array.isArray(value) && value.length === 0;
  const kept = Object.entries(fields).filter(([key, it]) => key === "regular" || !isEmpty(it));
  return `${JSON.stringify(Object.fromEntries(kept))}\n`;
}

/** A line for the provider, then one for each picture, so that a diff or a merge goes by picture. */
export function pictureFileText(set: PictureSet): string {
  const { module, version, prefix, canvas, removed, notice } = set;
  const header = { package: set.package, module, version, prefix, canvas, removed, notice };
  const lines = set.pictures.toSorted(byName).map((picture) =>
    line({
      name: picture.name,
      formerNames: picture.formerNames,
      id: picture.id === picture.ids[0] ? undefined : picture.id,
      ids: picture.ids,
      exports: picture.exports,
      listed: picture.listed,
      withheld: picture.withheld,
      export: picture.export,
      props: picture.props,
      category: picture.category,
      keywords: picture.keywords,
      mirror: picture.mirror || undefined,
      multicolor: picture.regular.multicolor || picture.filled?.multicolor || undefined,
      regular: picture.regular.shapes.map(writeShape),
      filled: picture.filled?.shapes.map(writeShape),
      sizes: picture.sizes && mapValues(picture.sizes, ({ shapes }) => shapes.map(writeShape)),
    }),
  );
  return line({ formatVersion: FORMAT, ...header }) + lines.join("");
}
