import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { isDraft, type CompiledIcon, type Contract } from "../model/contract.js";
import { descriptionHash, type Snapshot } from "../snapshot/snapshot.js";

// "Todo items of a project" is a meaning, so only a marker in capitals may run on into a sentence.
const PLACEHOLDERS = [
  /^\W*(TODO|TBD|TBC|FIXME|XXX|WIP)\b/,
  /^\W*(todo|to do|tbd|tbc|fixme|xxx+|wip|n\/?a|none|placeholder|meaning|draft)(\W*$|\s*:)/i,
  /^lorem ipsum/i,
  /^[^\p{L}\p{N}]+$/u,
];

const placeOf = ({ file, name }: CompiledIcon): string => `  ${file ?? name}`;

/** Refuses a contract in which a name has no meaning yet, or only a placeholder for one. */
export function requireReleasable({ icons }: Contract, snapshot: Snapshot): void {
  const drafts = icons.filter(isDraft).map(placeOf);
  if (drafts.length > 0) {
    throw new ContractError(
      `A released name is for ever, so a draft cannot be released. Write the meaning of ${count(drafts.length, "draft")}, and rename any that is not named for it:\n${drafts.join("\n")}`,
    );
  }
  // What a release already holds does not block the next one.
  const isReleased = (icon: CompiledIcon): boolean =>
    icon.name in snapshot.icons &&
    (snapshot.descriptions?.[icon.name] ?? descriptionHash(icon)) === descriptionHash(icon);
  const placeholders = icons
    .filter((icon) => icon.file && !isReleased(icon))
    .filter(({ meaning }) => PLACEHOLDERS.some((pattern) => pattern.test(meaning)))
    .map((icon) => `${placeOf(icon)}: ${JSON.stringify(icon.meaning)}`);
  if (placeholders.length === 0) return;
  throw new ContractError(
    `A placeholder is not a meaning. Say in a sentence when to use each of these icons:\n${placeholders.join("\n")}`,
  );
}
