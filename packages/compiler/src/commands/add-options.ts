import type { ColorMode } from "@icon-contract/svg/color-mode";
import { colorsOption } from "./colors-option.js";
import { UsageError } from "./command.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { parseReference, type GlyphReference } from "../new-artwork/glyph-reference.js";
import { parseArguments } from "./parse-arguments.js";

export type ArtworkOption =
  | { fluent: string; sizes: number[] | "all" }
  | { from: GlyphReference; fromFilled: GlyphReference | undefined }
  | { svg: string; svgFilled: string | undefined };

export interface AddOptions {
  name: string;
  artwork: ArtworkOption | undefined;
  colors: ColorMode | undefined;
  meaning: string | undefined;
  category: string | undefined;
  keywords: string[] | undefined;
  mirror: boolean | undefined;
}

/** What the options are checked against. */
export interface AddChoices {
  categories: readonly string[];
  /** These need no artwork, meaning or category. */
  standardNames: readonly string[];
}

const OPTIONS = {
  fluent: { type: "string" },
  sizes: { type: "string" },
  svg: { type: "string" },
  "svg-filled": { type: "string" },
  from: { type: "string" },
  "from-filled": { type: "string" },
  colors: { type: "string" },
  meaning: { type: "string" },
  category: { type: "string" },
  keywords: { type: "string", multiple: true },
  mirror: { type: "boolean" },
} as const;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

function referenceOption(text: string, flag: string): GlyphReference {
  const reference = parseReference(text.trim());
  if (reference) return reference;
  throw new UsageError(
    `${flag} takes <package>#<Export>, as in lucide-react#Rocket or @iconify-json/mdi#rocket.`,
  );
}

function sizesOption(text: string | undefined): number[] | "all" {
  if (text === undefined) return [];
  if (text.trim().toLowerCase() === "all") return "all";
  const sizes = text.split(/[\s,]+/).filter(Boolean);
  if (sizes.length > 0 && sizes.every((it) => /^\d+(px)?$/.test(it))) {
    return sizes.map((it) => parseInt(it));
  }
  throw new UsageError(
    `--sizes takes pixels, as in 16,20,24, or all, not ${JSON.stringify(text)}.`,
  );
}

type ArtworkFlag = "fluent" | "sizes" | "from" | "from-filled" | "svg" | "svg-filled";

function artworkOption(
  values: Partial<Record<ArtworkFlag, string>>,
  isRequired: boolean,
): ArtworkOption | undefined {
  const { fluent, from, "from-filled": fromFilled, svg, "svg-filled": svgFilled } = values;
  if (svgFilled && !svg) throw new UsageError("--svg-filled needs --svg for the regular drawing.");
  if (fromFilled && !from)
    throw new UsageError("--from-filled needs --from for the regular drawing.");
  if (values.sizes && !fluent) {
    throw new UsageError("--sizes needs --fluent. For SVG files of several sizes, use import.");
  }
  const given = [fluent, from, svg].filter(Boolean).length;
  if (given > 1 || (isRequired && given === 0))
    throw new UsageError("Give exactly one of --fluent, --svg and --from.");
  if (fluent) return { fluent: fluent.trim(), sizes: sizesOption(values.sizes) };
  if (!from) return svg ? { svg, svgFilled } : undefined;
  return {
    from: referenceOption(from, "--from"),
    fromFilled: fromFilled ? referenceOption(fromFilled, "--from-filled") : undefined,
  };
}

function categoryOption(text: string | undefined, categories: readonly string[]): string {
  const category = categories.find((known) => known === text?.trim().toLowerCase());
  if (category) return category;
  const problem =
    text === undefined
      ? "--category is missing."
      : `There is no category ${JSON.stringify(text)}.${didYouMean(text, categories)}`;
  throw new UsageError(`${problem} The categories are ${categories.join(", ")}.`);
}

export function parseAddOptions(args: string[], choices: AddChoices): AddOptions {
  const { values, tokens } = parseArguments({
    args,
    options: OPTIONS,
    allowPositionals: true,
    tokens: true,
  });

  let name: string | undefined;
  const keywords: string[] = [];
  const given: string[] = [];
  for (const token of tokens) {
    if (token.kind === "option") {
      if (token.name === "keywords") keywords.push(token.value);
      else if (given.includes(token.name)) throw new UsageError(`--${token.name} is given twice.`);
      else if (token.value?.trim() === "") throw new UsageError(`--${token.name} is blank.`);
      given.push(token.name);
    } else if (token.kind === "positional") {
      if (given.at(-1) === "keywords") keywords.push(token.value);
      else if (name === undefined) name = token.value;
      else {
        const word = JSON.stringify(token.value);
        throw new UsageError(`Unexpected argument ${word}. Put quotes round text with spaces.`);
      }
    }
  }

  if (name === undefined) throw new UsageError("The name is missing. Give it before the options.");
  const isOwn = !choices.standardNames.includes(name);
  if (isOwn && given.length === 0) {
    const nearest = didYouMean(name, choices.standardNames);
    throw new UsageError(
      `There is no standard name ${JSON.stringify(name)}.${nearest} A name of your own needs artwork, --meaning and --category.`,
    );
  }
  const artwork = artworkOption(values, isOwn);
  if (values.colors && !artwork) throw new UsageError("--colors needs artwork: --svg or --from.");
  const meaning = oneLine(values.meaning ?? "") || undefined;
  if (isOwn && !meaning) throw new UsageError("--meaning is missing. Say when to use the icon.");
  const words = new Set(keywords.flatMap((list) => list.split(",").map(oneLine)));
  return {
    name,
    artwork,
    colors: colorsOption(values.colors),
    meaning,
    category:
      isOwn || values.category ? categoryOption(values.category, choices.categories) : undefined,
    keywords: values.keywords && [...words].filter(Boolean),
    mirror: values.mirror,
  };
}
