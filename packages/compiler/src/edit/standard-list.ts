import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { readConfig } from "../compile/read-config.js";
import type { Transaction } from "../files/transaction.js";
import { dropFromList } from "./definition-editor.js";
import { editSource } from "./edit-source.js";

/** Takes names off the config's list of standard names, if it has a list. */
export async function unlistStandardNames(
  root: string,
  names: readonly string[],
  transaction: Transaction,
): Promise<void> {
  const { standard } = await readConfig(root);
  const listed = typeof standard === "string" ? [] : names.filter((it) => standard.includes(it));
  if (listed.length === 0) return;
  await transaction.writeFormatted(
    CONFIG_FILE,
    editSource(root, CONFIG_FILE, (source) => dropFromList(source, "standard", listed)),
  );
}
