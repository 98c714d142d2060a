import { iconCategories, type IconCategory } from "../../../icons/src/catalog/icon-categories.js";
import { UsageError } from "./command.js";
import { didYouMean } from "./did-you-mean.js";
import { parseArguments } from "./parse-arguments.js";

export type ArtworkOption =
  { fluent: string } | { from: string } | { svg: string; svgFilled: string | undefined };

export interface AddOptions {
  name: string;
  artwork: ArtworkOption;
  meaning: string;
  category: IconCategory;
  keywords: string[];
  mirror: boolean;
}

const OPTIONS = {
  fluent: { type: "string" },
  svg: { type: "string" },
  "svg-filled": { type: "string" },
  from: { type: "string" },
  meaning: { type: "string" },
  category: { type: "string" },
  keywords: { type: "string", multiple: true },
  mirror: { type: "boolean" },
} as const;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

function artworkOption(
  values: Partial<Record<"fluent" | "from" | "svg" | "svg-filled", string>>,
): ArtworkOption {
  const { fluent, from, svg, "svg-filled": svgFilled } = values;
  if (svgFilled && !svg) throw new UsageError("--svg-filled needs --svg for the regular drawing.");
  const [option, another] = [
    ...(fluent ? [{ fluent: fluent.trim() }] : []),
    ...(from ? [{ from: from.trim() }] : []),
    ...(svg ? [{ svg, svgFilled }] : []),
  ];
  if (!option || another) throw new UsageError("Give exactly one of --fluent, --svg and --from.");
  return option;
}

function categoryOption(text: string | undefined): IconCategory {
  const category = iconCategories.find((known) => known === text?.trim().toLowerCase());
  if (category) return category;
  const problem =
    text === undefined
      ? "--category is missing."
      : `There is no category ${JSON.stringify(text)}.${didYouMean(text, iconCategories)}`;
  throw new UsageError(`${problem} The categories are ${iconCategories.join(", ")}.`);
}

export function parseAddOptions(args: string[]): AddOptions {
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
  const artwork = artworkOption(values);
  const meaning = oneLine(values.meaning ?? "");
  if (!meaning) throw new UsageError("--meaning is missing. Say when to use the icon.");
  return {
    name,
    artwork,
    meaning,
    category: categoryOption(values.category),
    keywords: [...new Set(keywords.flatMap((list) => list.split(",").map(oneLine)))].filter(
      Boolean,
    ),
    mirror: values.mirror ?? false,
  };
}
