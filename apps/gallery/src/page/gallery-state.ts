import { parseIconName, type IconName } from "#contract";
import { oneOf } from "../shell/url-state.js";
import { ALL, type Group } from "./groups.js";

export const SIZES = ["sm", "md", "lg", "xl", "2xl"] as const;
export const VARIANTS = ["regular", "filled", "auto"] as const;
export const TONES = [
  "inherit",
  "default",
  "subtle",
  "success",
  "warning",
  "danger",
  "info",
  "discovery",
] as const;

/** The props that every icon in the gallery is drawn with. */
export interface Look {
  size: (typeof SIZES)[number];
  variant: (typeof VARIANTS)[number];
  tone: (typeof TONES)[number];
}

export interface GalleryState {
  view: "browse" | "check";
  query: string;
  group: Group;
  icon: IconName | undefined;
  /** What the address asks for, when that is no icon. */
  unknownIcon: string | undefined;
  look: Look;
  /** Whether the JSON check reads every string, or only those in icon fields. */
  everyString: boolean;
}

export function readGalleryState(params: URLSearchParams, groups: Group[]): GalleryState {
  const asked = params.get("icon") ?? "";
  const icon = parseIconName(asked);
  return {
    view: oneOf(params.get("view"), ["check"]) ?? "browse",
    query: params.get("q") ?? "",
    group: groups.find(({ param }) => param && params.get(param[0]) === param[1]) ?? ALL,
    icon,
    unknownIcon: !icon && /[\p{L}\p{N}]/u.test(asked) ? asked : undefined,
    look: {
      size: oneOf(params.get("size"), SIZES) ?? "md",
      variant: oneOf(params.get("variant"), VARIANTS) ?? "regular",
      tone: oneOf(params.get("tone"), TONES) ?? "inherit",
    },
    everyString: params.get("strings") === "all",
  };
}
