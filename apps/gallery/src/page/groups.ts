import { iconCatalog, iconCategories, type CatalogEntry } from "#contract/catalog";
import type { UrlChanges } from "../shell/url-state.js";
import type { Project } from "./project.js";

/** A part of the contract that the gallery can show on its own. */
export interface Group {
  label: string;
  kind: "all" | "state" | "subset" | "category";
  /** The query parameter that chooses it, and that parameter's value. */
  param?: [key: string, value: string];
  /** What one of its names is called in a count, and what follows the count. */
  noun: string;
  place: string;
  has: (entry: CatalogEntry) => boolean;
}

export const DRAFT_COUNT = iconCatalog.filter(({ draft }) => draft).length;

export const ALL: Group = { label: "all", kind: "all", noun: "icon", place: "", has: () => true };

/** Takes the page back to all the names. */
export const NO_GROUP: UrlChanges = {
  category: undefined,
  subset: undefined,
  drafts: undefined,
  deprecated: undefined,
  pictures: undefined,
};

function state(label: string, noun: string, has: Group["has"]): Group {
  return { label, kind: "state", param: [label, "only"], noun, place: "", has };
}

/** Every group that has a name. A contract that takes few standard names leaves most categories empty. */
export function listGroups({ subsets = {} }: Project): Group[] {
  const isPicture = ({ picture }: CatalogEntry): boolean => picture !== undefined;
  // Pictures that came with no categories have one of their own, which already lists them.
  const hasOwnList = iconCatalog.every(
    (it) => isPicture(it) === (String(it.category) === "pictures"),
  );
  const groups: Group[] = [
    state("drafts", "draft", ({ draft }) => draft === true),
    state("deprecated", "deprecated icon", ({ deprecated }) => deprecated !== undefined),
    ...(hasOwnList || iconCatalog.every(isPicture)
      ? []
      : [state("pictures", "picture name", isPicture)]),
    ...Object.entries(subsets).map(([subset, names]): Group => {
      const members = new Set(names);
      return {
        label: subset,
        kind: "subset",
        param: ["subset", subset],
        noun: "icon",
        place: ` in the subset ${subset}`,
        has: ({ name }) => members.has(name),
      };
    }),
    ...iconCategories.map((category): Group => ({
      label: category,
      kind: "category",
      param: ["category", category],
      noun: "icon",
      place: ` in ${category}`,
      has: (entry) => entry.category === category,
    })),
  ];
  return [ALL, ...groups.filter(({ has }) => iconCatalog.some(has))];
}
