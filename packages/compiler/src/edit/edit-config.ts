import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { configSource } from "../compile/read-config.js";
import type { Transaction } from "../files/transaction.js";
import type { ContractConfig } from "../model/contract-config.js";
import { editSource } from "./edit-source.js";
import {
  append,
  applySplices,
  exportedObject,
  findProperty,
  replace,
  valueOf,
} from "./object-syntax.js";

/** The source of a config file with one field set. The rest of the file stays as it is. */
export function withConfigField<Key extends keyof ContractConfig>(
  source: string,
  key: Key,
  value: NonNullable<ContractConfig[Key]>,
): string {
  const object = exportedObject(source);
  const text = JSON.stringify(value);
  if (!findProperty(object, key)) {
    return applySplices(source, append(object.properties, object, `${key}: ${text}`));
  }
  const current = valueOf(object, key);
  if (!current) throw new Error(`its ${key} is not written as a literal`);
  return applySplices(source, [replace(current, text)]);
}

/** Sets one field of the contract's config file, which it creates for a folder that has none. */
export async function setConfigField<Key extends keyof ContractConfig>(
  root: string,
  transaction: Transaction,
  key: Key,
  value: NonNullable<ContractConfig[Key]>,
): Promise<void> {
  const edit = (source: string): string => withConfigField(source, key, value);
  const exists = existsSync(join(root, CONFIG_FILE));
  await transaction.writeFormatted(
    CONFIG_FILE,
    exists ? editSource(root, CONFIG_FILE, edit) : edit(configSource("none")),
  );
}
