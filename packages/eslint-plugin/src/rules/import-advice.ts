import type { LoadedContract } from "@icon-contract/contracts/load-contract";
import { contractCommand } from "@icon-contract/contracts/project-contracts";
import { FLUENT } from "@icon-contract/providers/fluent-export";
import { attributesOf, propsFor } from "@icon-contract/codemod/target";
import { addCommand } from "@icon-contract/providers/add-command";
import { adviceOn, descriptorOf, entryOf, glyphOf } from "@icon-contract/providers/descriptors";
import { matchGlyph, type Replacement } from "@icon-contract/providers/match-glyph";
import type { Glyph } from "@icon-contract/providers/provider";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import type { Remedy } from "../migration/file-migration.js";

const banned = "Do not import {{subject}}.";

export const messages = {
  sameGlyph: `${banned} Write {{icon}}, from {{iconsPackage}}.{{reason}}`,
  nearGlyph: `${banned} {{icon}}, from {{iconsPackage}}, means the same with another picture.{{reason}}`,
  unnamedFluentGlyph: `${banned} The contract has no name for it. Use one that means the same, or add one{{where}}: {{command}}`,
  unnamedGlyph: `${banned} Write <Icon name="…" />, from {{iconsPackage}}. If no name fits, \`{{program}} adopt\` adds one with this picture{{where}}.`,
  bundle: `${banned} Write <Icon name="…" variant="auto" />, from {{iconsPackage}}, which fills on hover.`,
  helper: `${banned} {{advice}}`,
  type: `${banned} Pass an IconName, from {{iconsPackage}}, and draw it with <Icon>. Where components are still passed around, make them with iconComponent and type them as IconComponent, or use ComponentType<SVGAttributes<SVGElement>>, from react.`,
  provider: `${banned} Write <Icon name="…" />, from {{iconsPackage}}. If no name fits, add one{{where}} with \`{{program}} add\`.`,
  noContract: `${banned} Write <Icon name="…" />, from {{iconsPackage}}. {{problem}}`,
  standardPackage: `${banned} This project's contract is {{iconsPackage}}, and both would be shipped.{{reason}}`,
  replace: "Replace {{glyph}} with {{icon}}.",
};

export type MessageId = keyof typeof messages;

export function tagFor(glyph: Glyph, replacement: Replacement): string {
  return `<Icon${attributesOf(propsFor(glyph, replacement))} />`;
}

/** What to say about an import: a message, and its data. */
export function advise(
  { provider, exportName, isType }: ProviderImport,
  remedy: Remedy | undefined,
  { loaded, iconsPackage, cwd }: { loaded: LoadedContract; iconsPackage: string; cwd: string },
): [MessageId, Record<string, string>?] {
  const { contract } = loaded;
  if (!contract) return ["noContract", { problem: loaded.problem }];
  const descriptor = descriptorOf(provider.package);
  if (exportName && exportName === descriptor?.bundler?.exportName) return ["bundle"];
  const advice = descriptor && adviceOn(descriptor, exportName);
  if (advice) return ["helper", { advice }];

  const glyph = glyphOf(provider, exportName);
  const { same, near: anyNear } = matchGlyph(contract, glyph);
  const near = remedy?.near ?? anyNear;
  const isHelped = remedy?.fix ?? remedy?.suggestions[0];
  const reason =
    remedy?.reason && (same[0] ? !remedy.fix : !isHelped)
      ? ` It is not rewritten for you: ${remedy.reason}`
      : "";
  if (glyph && same[0]) return ["sameGlyph", { icon: tagFor(glyph, same[0]), reason }];
  if (glyph && near[0])
    return ["nearGlyph", { icon: near.map((it) => tagFor(glyph, it)).join(" or "), reason }];
  if (isType || entryOf(descriptor?.types, exportName)) return ["type"];

  const command = contractCommand(iconsPackage, loaded.folder, cwd);
  if (!glyph) return ["provider", { ...command }];
  return provider.package === FLUENT
    ? [
        "unnamedFluentGlyph",
        { ...command, command: addCommand(contract, command.program, glyph.stem) },
      ]
    : ["unnamedGlyph", { ...command }];
}
