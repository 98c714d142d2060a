import type { CompiledArtwork, CompiledIcon } from "../model/contract.js";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { artworkOf } from "../artwork/pick-drawing.js";
import { licenceWarnings } from "../licences/find-credits.js";

const MAX_ASPECT_RATIO = 2;
const MAX_GREY_SPREAD = 16;
const SIZE = 20;

// Icons are drawn in black, white or grey for want of the text's colour, so nobody misses those.
function isGrey(color: string): boolean {
  const channels = [...Buffer.from(color.slice(1), "hex")];
  return Math.max(...channels) - Math.min(...channels) <= MAX_GREY_SPREAD;
}

function colorWarning({ droppedColors = [] }: CompiledArtwork, mode: ColorMode): string[] {
  if (mode === "current" && droppedColors.length > 1) {
    return [
      `had ${droppedColors.length} colours, which now all follow the text. Shapes that only colour set apart have merged.`,
    ];
  }
  const [color] = droppedColors;
  if (mode !== "auto" || color === undefined || isGrey(color)) return [];
  return [
    `follows the colour of the text, so its own colour ${color} was dropped. To keep it, use --colors original, or write colors: "original" in its definition.`,
  ];
}

// A white artboard or a second black makes a plain icon count as one of several colours.
function greyWarning({ keptColors = [] }: CompiledArtwork, mode: ColorMode): string[] {
  if (mode !== "auto" || keptColors.length === 0 || !keptColors.every(isGrey)) return [];
  const colors = keptColors.length > 2 ? `${keptColors.length} greys` : keptColors.join(" and ");
  return [
    `keeps its colours, ${colors}, so it does not follow the text. If it should, export it in one colour with no background, or use --colors current.`,
  ];
}

function shapeWarning({ aspectRatio = 1 }: CompiledArtwork): string[] {
  const ratio = Math.max(aspectRatio, 1 / aspectRatio);
  if (ratio <= MAX_ASPECT_RATIO) return [];
  const [long, short] = aspectRatio > 1 ? ["wide", "high"] : ["high", "wide"];
  const round = (value: number): number => Number(value.toFixed(1));
  return [
    `is ${round(ratio)} times as ${long} as it is ${short}, but icons are square: at size ${SIZE} it is ${round(SIZE / ratio)} px ${short}. Use a square mark, or show this one as an image.`,
  ];
}

/** What someone who has just brought an icon's artwork should know, each to follow its name. */
export function artworkWarnings(
  icon: CompiledIcon,
  root: string,
  mode: ColorMode = "auto",
): string[] {
  const artworks = artworkOf(icon);
  const warnings = artworks.flatMap((artwork) => [
    ...colorWarning(artwork, mode),
    ...greyWarning(artwork, mode),
    ...shapeWarning(artwork),
  ]);
  const sources = artworks.flatMap(({ source, inherited }) => (inherited ? [] : (source ?? [])));
  return [...new Set(warnings), ...licenceWarnings(root, sources)];
}
