import { nameKey } from "@icon-contract/contracts/name-key";
import { namesOf, type CompiledIcon } from "../model/contract.js";

/**
 * The contract's own icons: its pictures and its definitions. A definition of a picture's name has
 * taken what it leaves out from the picture, and here gets the picture's former names and spellings.
 */
export function joinPictures(
  defined: readonly CompiledIcon[],
  pictures: readonly CompiledIcon[],
): CompiledIcon[] {
  const rest = new Map(pictures.map((icon) => [icon.name, icon]));
  const joined = defined.map((icon) => {
    const base = rest.get(icon.name);
    if (!base) return icon;
    rest.delete(icon.name);
    const formerNames = [...new Set([...base.formerNames, ...icon.formerNames])];
    const spellings = base.spellings?.filter((it) => !formerNames.includes(it));
    return { ...icon, formerNames, picture: base.picture, spellings };
  });
  return [...joined, ...rest.values()];
}

/**
 * A message for each spelling that would mean two pictures. Pictures of one provider may differ in
 * letter case alone, as `LetterS` and `Letters` do: `parseIconName` tries exact spellings first.
 */
export function spellingClashes(icons: readonly CompiledIcon[]): string[] {
  const byKey = new Map<string, [text: string, icon: CompiledIcon][]>();
  const add = (text: string, icon: CompiledIcon): void =>
    void byKey.set(nameKey(text), [...(byKey.get(nameKey(text)) ?? []), [text, icon]]);
  for (const icon of icons) for (const name of namesOf(icon)) add(name, icon);

  const clashes: string[] = [];
  for (const icon of icons) {
    for (const spelling of icon.spellings ?? []) {
      const [, rival] =
        byKey
          .get(nameKey(spelling))
          ?.find(
            ([text, other]) =>
              other !== icon && (other.picture !== icon.picture || text === spelling),
          ) ?? [];
      if (rival) {
        clashes.push(
          `${rival.file ?? `"${rival.name}"`}: "${spelling}" is a spelling of the picture "${icon.name}", which backends may store. Choose another name.`,
        );
        break;
      }
      add(spelling, icon);
    }
  }
  return clashes;
}
