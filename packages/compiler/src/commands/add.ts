import { allCategories } from "../compile/compile-contract.js";
import { addIcon } from "../operations/add-icon.js";
import { readConfig } from "../compile/read-config.js";
import { readParent } from "../compile/read-parent.js";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { parseAddOptions, type AddChoices, type ArtworkOption } from "./add-options.js";
import { COLORS_HELP } from "./colors-option.js";
import type { Command, CommandContext } from "./command.js";
import type { NewArtwork } from "../new-artwork/new-artwork.js";
import { reportPending } from "./report-pending.js";

const help = `add <name>
         (--fluent <Glyph> [--sizes <px>,...] | --svg <file> [--svg-filled <file>] |
          --from <package>#<glyph> [--from-filled <package>#<glyph>])
         --meaning <text> --category <category> [--keywords <word>,...] [--mirror]
         [--colors auto|original|current]

Writes icons/<name>.ts, raises the version and rebuilds the package. A standard name needs no
option: alone it is taken into the contract, and with some options those override it.

  <name>         What the icon means, in kebab-case. It must never have been used
  --fluent       A Fluent glyph, such as Delete. Brings its filled drawing and its mirroring
  --sizes        Also its drawings for these sizes, as in 16,20,24, or all that it has
  --svg          An SVG file, which is copied to icons/svg/
  --svg-filled   An SVG file for the filled variant
  --from         A React icon or an Iconify glyph of an installed package, such as
                 lucide-react#Rocket or @iconify-json/mdi#rocket
  --from-filled  The same, for the filled variant
  --colors       ${COLORS_HELP}
  --meaning      One sentence that says when to use the icon
  --keywords     What people type when they look for it
  --mirror       Flip the icon in right-to-left text
  --category     A standard category, or one from icon-contract.config.ts`;

async function readChoices(root: string): Promise<AddChoices> {
  const config = await readConfig(root);
  const standard = await readParent(root, config);
  return {
    categories: allCategories(standard, config),
    standardNames: standard.icons.map(({ name }) => name),
  };
}

async function findArtwork(
  name: string,
  option: ArtworkOption,
  colors: ColorMode | undefined,
  canvas: Canvas | undefined,
  context: CommandContext,
): Promise<NewArtwork> {
  if ("fluent" in option) {
    const { fluentArtwork } = await import("../new-artwork/fluent-artwork.js");
    return fluentArtwork(option.fluent, context.root, option.sizes);
  }
  if ("from" in option) {
    const { packageArtwork } = await import("../new-artwork/package-artwork.js");
    return packageArtwork(option.from, context.root, option.fromFilled);
  }
  const { fileArtwork } = await import("../new-artwork/file-artwork.js");
  return fileArtwork(name, option, context, colors, canvas);
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { root, log, warn, progress } = context;
  const { name, artwork, ...fields } = parseAddOptions(args, await readChoices(root));
  const added = await addIcon(
    root,
    {
      name,
      fields,
      artwork: artwork && ((canvas) => findArtwork(name, artwork, fields.colors, canvas, context)),
    },
    progress,
  );

  log(
    `Added "${name}" in ${added.result}${added.icon.mirror ? ", mirrored in right-to-left text" : ""}.`,
  );
  for (const warning of added.warnings) warn(`Warning: "${name}" ${warning}`);
  for (const { name: twin, meaning } of added.twins) {
    warn(
      `Warning: "${twin}" already has this artwork. ${meaning ? `It means: ${meaning}` : "It is a draft."}`,
    );
  }
  reportPending(added, context);
}

async function moreHelp({ root }: CommandContext): Promise<string> {
  const { categories } = await readChoices(root);
  return `The categories are ${categories.join(", ")}.`.replace(/(.{1,95})( |$)/g, "$1\n").trim();
}

export const add: Command = { help, moreHelp, run };
