import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import type { CompiledDefinition } from "../definitions/compile-definition.js";
import { currentNames, namesOf, type CompiledIcon } from "../model/contract.js";
import type { Standard } from "./read-standard.js";

/**
 * Gives a definition that only replaces artwork the parent's current name, so that a brand follows
 * a rename without an edit. One that says anything of the name keeps it, as a team's override does.
 */
export function followRename<Icon extends Pick<CompiledIcon, "name" | "standard">>(
  icon: Icon,
  definition: CompiledDefinition,
  ownNames: ReadonlySet<string>,
): Icon {
  const { meaning, standard, formerNames } = definition;
  const isArtworkOnly = [meaning, standard, formerNames].every((field) => field === undefined);
  return isArtworkOnly && icon.standard && !ownNames.has(icon.standard)
    ? { ...icon, name: icon.standard }
    : icon;
}

/** What stops a contract from replacing its parent: any name that the two do not share. */
export function brandProblems(icons: readonly CompiledIcon[], parent: Standard): string[] {
  const [own, theirs] = [currentNames(icons), currentNames(parent.icons)];
  const rule = `a brand has exactly the names of ${parent.name}`;
  const extra = icons.flatMap((icon) =>
    namesOf(icon)
      .filter((name) => theirs.get(name) !== icon.name)
      .map((name) => {
        const there = theirs.has(name) ? `stands for "${theirs.get(name)}"` : "does not exist";
        return `${icon.file ?? CONFIG_FILE}: ${rule}, where "${name}" ${there}.`;
      }),
  );
  const missing = [...theirs.keys()].filter((name) => !own.has(name));
  if (missing.length === 0) return extra;
  const list = missing.slice(0, 10).join(", ") + (missing.length > 10 ? " and more" : "");
  return [...extra, `${CONFIG_FILE}: ${rule}, but this one lacks ${list}. Set standard to "all".`];
}
