import type { Contract as Manifest } from "@icon-contract/contracts/parse-contract";
import type { Choice, Picture } from "@icon-contract/codemod/target";
import type { Progress } from "../messages/progress.js";
import type { AppSources } from "./app-sources.js";
import { migrateFile, type FileOutcome, type FileRequest } from "./migrate-file.js";
import type { UsedPicture } from "./name-pictures.js";
import { glyphKey, NOT_ASKED, type PictureNames } from "./picture-names.js";
import { mismatchFinder } from "./provider-mismatch.js";

/** What an app asks of its contract. */
export interface Needs {
  pictures: UsedPicture[];
  /** The modules whose icons it looks up by name. */
  lookedUp: Set<string>;
  needsEmulation: boolean;
}

/** Stands for any name while the app's pictures are being collected. */
function anyName({ active }: Picture): Choice {
  const whenActive = active && "filled";
  return {
    name: "any",
    variant: "regular",
    likeness: "same",
    hasFilled: true,
    mirrors: false,
    whenActive,
  };
}

type Shared = Pick<FileRequest, "iconsPackage" | "settings" | "survey" | "lookUps">;

/** Runs the codemod over an app's files: first to learn what they need, and then for their text. */
export class AppRewriter {
  readonly #shared: Shared;
  readonly #mismatchOf: ReturnType<typeof mismatchFinder>;

  constructor(root: string, shared: Shared) {
    this.#shared = shared;
    this.#mismatchOf = mismatchFinder(root);
  }

  needsOf(sources: AppSources, progress: Progress | undefined): Needs {
    const outcomes = sources.map((path, text) => this.#migrate(path, text, anyName), progress);
    const drawn = outcomes.flatMap((it) => it.drawn);
    const pictures = new Map<string, UsedPicture>();
    for (const { picture } of drawn) {
      const key = [picture.glyph, picture.active].map((it) => it && glyphKey(it)).join();
      pictures.set(key, { ...picture, uses: (pictures.get(key)?.uses ?? 0) + 1 });
    }
    return {
      pictures: [...pictures.values()],
      lookedUp: new Set(outcomes.flatMap((it) => it.lookedUp)),
      needsEmulation: drawn.some((it) => it.needsEmulation),
    };
  }

  rewrite(path: string, text: string, names: PictureNames, contract: Manifest): FileOutcome {
    const attempt = (unnamed: (picture: Picture) => Choice | string): FileOutcome =>
      this.#migrate(path, text, (picture) => names.choose(picture) ?? unnamed(picture), contract);
    const outcome = attempt((picture) => names.failureOf(picture));
    // A picture gets no name if all its uses must stay. Why they must shows once it has one.
    const unexplained = outcome.left.filter(({ reason }) => reason === NOT_ASKED);
    const explained = unexplained.length > 0 ? attempt(anyName).left : [];
    for (const use of unexplained) {
      const same = explained.find(({ line, column }) => line === use.line && column === use.column);
      use.reason = same?.reason ?? use.reason;
    }
    return outcome;
  }

  #migrate(
    path: string,
    text: string,
    choose: (picture: Picture) => Choice | string,
    contract?: Manifest,
  ): FileOutcome {
    return migrateFile({
      ...this.#shared,
      path,
      text,
      contract,
      choose: (picture, from) => this.#mismatchOf(from.provider.package, path) ?? choose(picture),
    });
  }
}
