import { changeContract } from "../edit/change-contract.js";
import { setConfigField } from "../edit/edit-config.js";
import type { Progress } from "../messages/progress.js";
import type { Contract } from "../model/contract.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import type { Settings } from "./main-provider.js";
import { namePictures, type Naming, type UsedPicture } from "./name-pictures.js";
import type { PictureNames } from "./picture-names.js";

export interface Settling extends Pick<Naming, "root" | "near" | "isReserved"> {
  /** What the config has to say once the app uses the names. */
  settings: Settings;
  /** On a dry run, the contract as it would be by now. Any other run compiles it under the lock. */
  unwritten: Contract | undefined;
  progress?: Progress | undefined;
}

/** Settles the names, and has them built before any file of the app mentions one. */
export async function settleNames(
  pictures: readonly UsedPicture[],
  { settings, unwritten, ...naming }: Settling,
): Promise<{ names: PictureNames; contract: Contract }> {
  const { root, progress } = naming;
  const { canvas, emulate } = settings;
  if (unwritten) {
    const contract = unwritten;
    const snapshot = readSnapshot(root);
    return {
      contract,
      names: await namePictures(pictures, { ...naming, canvas, contract, snapshot }),
    };
  }
  const { result, target } = await changeContract(
    root,
    async ({ before: contract, snapshot, transaction }) => {
      const names = await namePictures(pictures, { ...naming, canvas, contract, snapshot });
      for (const [name, source] of names.definitions) transaction.write(`icons/${name}.ts`, source);
      // A contract that stays empty is free to take another app's canvas.
      if (contract.icons.length + names.definitions.size === 0) return names;
      if (canvas && !contract.canvas) await setConfigField(root, transaction, "canvas", canvas);
      if (emulate && !contract.emulate) await setConfigField(root, transaction, "emulate", emulate);
      return names;
    },
    progress,
  );
  return { names: result, contract: target };
}
