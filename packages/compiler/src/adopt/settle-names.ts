import { compileContract } from "../compile/compile-contract.js";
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
  dryRun: boolean;
  progress?: Progress | undefined;
}

/** Settles the names, and has them built before any file of the app mentions one. */
export async function settleNames(
  pictures: readonly UsedPicture[],
  { settings, dryRun, ...naming }: Settling,
): Promise<{ names: PictureNames; contract: Contract }> {
  const { root, progress } = naming;
  const { canvas, emulate } = settings;
  if (dryRun) {
    const contract = await compileContract(root, progress);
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
      if (!pictures.some((picture) => names.choose(picture))) return names;
      if (canvas && !contract.canvas) await setConfigField(root, transaction, "canvas", canvas);
      if (emulate && !contract.emulate) await setConfigField(root, transaction, "emulate", emulate);
      return names;
    },
    progress,
  );
  return { names: result, contract: target };
}
