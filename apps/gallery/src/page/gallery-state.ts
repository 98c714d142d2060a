import { parseIconName, type IconName } from "#contract";
import { iconCategories, type IconCategory } from "#contract/catalog";
import { oneOf } from "../shell/url-state.js";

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
  category: IconCategory | undefined;
  draftsOnly: boolean;
  icon: IconName | undefined;
  look: Look;
  /** Whether the JSON check reads every string, or only those in icon fields. */
  everyString: boolean;
}

export function readGalleryState(params: URLSearchParams): GalleryState {
  return {
    view: oneOf(params.get("view"), ["check"]) ?? "browse",
    query: params.get("q") ?? "",
    category: oneOf(params.get("category"), iconCategories),
    draftsOnly: params.get("drafts") === "only",
    icon: parseIconName(params.get("icon")),
    look: {
      size: oneOf(params.get("size"), SIZES) ?? "md",
      variant: oneOf(params.get("variant"), VARIANTS) ?? "regular",
      tone: oneOf(params.get("tone"), TONES) ?? "inherit",
    },
    everyString: params.get("strings") === "all",
  };
}
