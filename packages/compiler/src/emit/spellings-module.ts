import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { ContractError } from "../messages/contract-error.js";
import type { Contract } from "../model/contract.js";
import { dataModule } from "./data-module.js";
import { linkedModule } from "./linked-module.js";
import type { OutputFiles } from "./output-files.js";
import { packedSpellingsOf } from "./pack-spellings.js";

const PATH = "generated/spellings";
const READER = "src/contract/spelling-reader.js";
const DECLARATIONS = `import type { CurrentIconName } from "../icon-names.generated.js";
import type { SpellingReader } from "../src/contract/name-parser.js";
export const readSpelling: SpellingReader<CurrentIconName> | undefined;
`;

/** What `parseIconName` reads the spellings of picture names with. Without any, it has no code. */
export function spellingsModule({ icons, runtime }: Contract): OutputFiles {
  const names = icons.map(({ name }) => name);
  const packed = packedSpellingsOf(icons, names);
  if (!packed) return dataModule(PATH, { readSpelling: "undefined" }, DECLARATIONS);
  if (!(`dist/esm/${READER}` in runtime.files)) {
    throw new ContractError(
      `The installed ${STANDARD_PACKAGE} is too old for picture names. Update it to match the compiler.`,
    );
  }
  return linkedModule(
    PATH,
    { "../icon-names.generated.js": ["iconNames"], [`../${READER}`]: ["spellingReader"] },
    { readSpelling: `/* @__PURE__ */ spellingReader(iconNames, ${JSON.stringify(packed)})` },
    DECLARATIONS,
  );
}
