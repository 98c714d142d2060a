import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

/** A folder that test files share. The first to ask fills it, and the others wait. */
export async function sharedFolder(folder: string, fill: () => Promise<void>): Promise<string> {
  const outcome = `${folder}.outcome`;

  // This gives a path only to the one process that created the folder.
  if (mkdirSync(folder, { recursive: true })) {
    writeFileSync(`${outcome}.new`, await fill().then(() => "", String));
    renameSync(`${outcome}.new`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(100);

  const failure = readFileSync(outcome, "utf8");
  if (failure) throw new Error(`Could not prepare ${folder}: ${failure}`);
  return folder;
}
