import { basename, join } from "node:path";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { CompiledDefinition } from "../definitions/compile-definition.js";
import { definitionSource } from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import { readText } from "../files/read-text.js";
import { ContractError } from "../messages/contract-error.js";
import { isDraft, type CompiledIcon } from "../model/contract.js";
import { addToList, dropFromList, dropProperty, setField } from "./definition-editor.js";
import { editSource } from "./edit-source.js";
import type { Description, RevisedIcon } from "./plan-revisions.js";

/** The new source of a definition, and what it has to say once it is run. */
export interface RevisedDefinition {
  revised: RevisedIcon;
  source: string;
  formerNames: string[];
}

/** What one definition says by itself. `path` is from the contract's folder. */
export function runDefinitionFile(
  root: string,
  path: string,
  canvas?: Canvas,
): Promise<CompiledDefinition> {
  return tryDefinition(root, basename(path, ".ts"), readText(join(root, path)), canvas);
}

const DRAFT_COMMENT = / *\/\/ A draft, until .*/;

function describe(source: string, description: Description): string {
  const edited = Object.entries(description).reduce(
    (text, [key, value]) => (value === "" ? dropProperty(text, key) : setField(text, key, value)),
    source,
  );
  return description.meaning ? edited.replace(DRAFT_COMMENT, "") : edited;
}

/** Whether an override with artwork of its own gives up both the name and the meaning of its base. */
function leavesStandard({ icon, to, description, formerNames }: RevisedIcon): boolean {
  const isOwnArtwork = icon.standard !== undefined && !icon.regular.inherited;
  const keepsName = [to, ...formerNames].includes(icon.name);
  return isOwnArtwork && !keepsName && description.meaning !== undefined;
}

/** Writes out what the override took from its base, but for the meaning and the equivalents. */
function standAlone(source: string, { category, keywords, mirror }: CompiledIcon): string {
  const whole = describe(dropProperty(source, "standard"), { category, keywords });
  return mirror ? setField(whole, "mirror", true) : whole;
}

/** The definition of a revised icon. Its comments and all that is not revised stay as they are. */
export async function reviseDefinition(
  root: string,
  revised: RevisedIcon,
  canvas?: Canvas,
): Promise<RevisedDefinition> {
  const { icon, to, formerNames: gained } = revised;
  const { file, standard } = icon;
  // A draft may leave its category out, and a described name may not.
  const category = isDraft(icon) && revised.description.meaning && { category: icon.category };
  const description = { ...category, ...revised.description };
  // This leaves out what comes from the standard contract.
  const own = file ? await runDefinitionFile(root, file, canvas) : undefined;
  if (description.deprecated === "" && own?.deprecated === undefined) {
    throw new ContractError(
      `${revised.origin ?? ""}"${icon.name}" is deprecated by the contract that it comes from, so only that one can take it back.`,
    );
  }
  if (!file) {
    const formerNames = gained.length > 0 ? gained : undefined;
    const source = describe(definitionSource({}, { standard, formerNames }), description);
    return { revised, source, formerNames: gained };
  }

  const formerNames = own?.formerNames ?? [];
  const source = editSource(root, file, (text) => {
    // Without it, an override would lose its base by another name, or by becoming whole.
    const tied = standard ? setField(text, "standard", standard) : text;
    const based = leavesStandard(revised) ? standAlone(text, icon) : tied;
    const freed = dropFromList(based, "formerNames", formerNames.includes(to) ? [to] : []);
    return describe(addToList(freed, "formerNames", gained), description);
  });
  return { revised, source, formerNames: [...formerNames.filter((it) => it !== to), ...gained] };
}

/** Runs a written definition, since a spread in it may override what was edited. */
export async function requireRevised(
  root: string,
  definition: RevisedDefinition,
  canvas?: Canvas,
): Promise<void> {
  const { icon, to, description } = definition.revised;
  const path = `icons/${to}.ts`;
  const after = await runDefinitionFile(root, path, canvas);
  const refuse = (reason: string): never => {
    throw new ContractError(`Cannot edit ${icon.file ?? path}: ${reason}.`);
  };
  if (!definition.formerNames.every((name) => after.formerNames?.includes(name))) {
    refuse("its formerNames come from elsewhere");
  }
  for (const key of ["meaning", "category", "keywords", "deprecated"] as const) {
    const wanted = description[key];
    const fits =
      wanted === undefined || JSON.stringify(after[key] ?? "") === JSON.stringify(wanted);
    if (!fits) refuse(`something in it overrides ${key}`);
  }
}
