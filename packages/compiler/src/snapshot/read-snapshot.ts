import { existsSync } from "node:fs";
import { join } from "node:path";
import { commandLine } from "@icon-contract/project/command-line";
import { z } from "zod";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { readText } from "../files/read-text.js";
import { CHANGELOG_FILE } from "./changelog-file.js";
import {
  NO_RELEASE,
  SNAPSHOT_FILE,
  SNAPSHOT_FORMAT,
  snapshotSchema,
  type Snapshot,
} from "./snapshot.js";
import { causesOf } from "../model/schemas.js";

const header = z.object({ formatVersion: z.int().positive() });

function damaged(problem: string): ContractError {
  return new ContractError(
    `${SNAPSHOT_FILE} is damaged (${problem}). Restore it from version control.`,
  );
}

function readJson(file: string): unknown {
  try {
    const text = readText(file);
    if (/^<{7} /m.test(text)) throw new Error("it has merge conflict markers");
    return JSON.parse(text);
  } catch (error) {
    throw damaged(messageOf(error));
  }
}

function parse<T>(schema: z.ZodType<T>, json: unknown): T {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  throw damaged(causesOf(result.error).slice(0, 3).join("; "));
}

/** The last release, or `NO_RELEASE`. */
export function readSnapshot(root: string): Snapshot {
  const file = join(root, SNAPSHOT_FILE);
  if (!existsSync(file)) {
    // A changelog without a snapshot means a lost history.
    if (!existsSync(join(root, CHANGELOG_FILE))) return NO_RELEASE;
    throw new ContractError(
      `${SNAPSHOT_FILE} is missing. Restore it from version control. To start a new history instead, delete CHANGELOG.md as well and run \`${commandLine(root)} release\`.`,
    );
  }
  const json = readJson(file);
  const { formatVersion } = parse(header, json);
  if (formatVersion > SNAPSHOT_FORMAT) {
    throw new ContractError(
      `${SNAPSHOT_FILE} has format ${formatVersion}, but these commands read format ${SNAPSHOT_FORMAT}. Update the compiler to the one that wrote it.`,
    );
  }
  return parse(snapshotSchema, json);
}
