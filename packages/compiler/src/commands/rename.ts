import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { nameKey } from "../../../icons/src/contract/name-key.js";
import { compileContract } from "../compile-contract.js";
import type { CompiledIcon, Contract } from "../contract.js";
import { ContractError } from "../contract-error.js";
import { readText } from "../read-text.js";
import { readSnapshot } from "../release/read-snapshot.js";
import { releasedSince } from "../release/snapshot.js";
import { svgPath } from "./new-artwork/file-artwork.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { didYouMean } from "./did-you-mean.js";
import { addFormerName, replaceSvgPath } from "./edit/definition-editor.js";
import { editDefinition } from "./edit/edit-definition.js";
import { transact, type Transaction } from "./edit/transaction.js";
import { parseArguments } from "./parse-arguments.js";
import { pendingRelease, reportPending } from "./pending-release.js";
import { requireFreeName } from "./require-free-name.js";
import { settle } from "./settle.js";

const help = `Usage: pnpm icons rename <old> <new>

Renames the definition and its SVG files, raises the version and rebuilds the package.
The old name becomes a deprecated former name: it still parses, compiles and draws, but
leaves iconNames. <new> must never have been used, except as a former name of this icon.`;

function findIcon(name: string, { icons }: Contract): CompiledIcon {
  const icon = icons.find((it) => it.name === name);
  if (icon) return icon;
  const owner = icons.find(({ formerNames }) => formerNames.includes(name));
  if (owner) throw new ContractError(`"${name}" has already been renamed to "${owner.name}".`);
  const names = icons.map((it) => it.name);
  throw new ContractError(`There is no icon ${JSON.stringify(name)}.${didYouMean(name, names)}`);
}

/** Moves the SVG files that are named after the icon and that no other definition mentions. */
function moveSvgFiles(
  source: string,
  names: { from: string; to: string; others: string[] },
  root: string,
  transaction: Transaction,
): string {
  let edited = source;
  for (const variant of ["regular", "filled"] as const) {
    const [from, to] = [svgPath(names.from, variant), svgPath(names.to, variant)];
    const moved = replaceSvgPath(edited, from, to);
    if (moved === edited || existsSync(join(root, "icons", to))) continue;
    if (names.others.some((it) => readText(join(root, `icons/${it}.ts`)).includes(from))) continue;
    transaction.write(`icons/${to}`, readFileSync(join(root, "icons", from)));
    transaction.remove(`icons/${from}`);
    edited = moved;
  }
  return edited;
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { root, log } = context;
  const [from, to, ...rest] = parseArguments({ args, allowPositionals: true }).positionals;
  if (!from || !to || rest.length > 0) throw new UsageError("Give the old name and the new name.");
  const snapshot = readSnapshot(root);
  const before = await compileContract(root);
  const icon = findIcon(from, before);
  if (to === from) throw new ContractError(`The icon is already called "${to}".`);

  const others = before.icons.filter((other) => other !== icon);
  const isReleased = releasedSince(snapshot, from) !== undefined;
  const isBack = icon.formerNames.includes(to);
  // Two spellings of one name cannot both exist, so only an unreleased one can be respelt.
  const isRespelling = !isReleased && nameKey(to) === nameKey(from);
  if (!isBack) requireFreeName(to, isRespelling ? { ...before, icons: others } : before, snapshot);

  const source = editDefinition(root, from, (text) =>
    isRespelling ? text : addFormerName(text, from, isBack ? to : undefined),
  );

  const pending = await transact(root, async (transaction) => {
    const names = { from, to, others: others.map(({ name }) => name) };
    await transaction.writeFormatted(
      `icons/${to}.ts`,
      moveSvgFiles(source, names, root, transaction),
    );
    transaction.remove(`icons/${from}.ts`);

    const after = await compileContract(root);
    const kept = [to, ...findIcon(to, after).formerNames].map(nameKey);
    if (![from, ...icon.formerNames].every((name) => kept.includes(nameKey(name)))) {
      throw new ContractError(`Cannot edit icons/${from}.ts: its formerNames come from elsewhere.`);
    }
    const pending = pendingRelease(after, snapshot);
    await settle(pending.target, snapshot, transaction, context);
    return pending;
  });

  log(`Renamed "${from}" to "${to}".${isRespelling ? "" : " The old name is deprecated."}`);
  if (!isReleased && !isRespelling) {
    log(
      `No release has "${from}". If nothing uses it, delete it from formerNames in icons/${to}.ts and run \`pnpm build\`.`,
    );
  }
  reportPending(pending, context);
}

export const rename: Command = { help, run };
