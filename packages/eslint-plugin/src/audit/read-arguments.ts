import { parseArgs, type ParseArgsConfig } from "node:util";
import { isPackageName } from "@icon-contract/contracts/icons-package";
import { quoted } from "@icon-contract/project/printable";
import { PACKAGE_PATTERN, PROVIDER_PACKAGES } from "@icon-contract/providers/provider-packages";

export const USAGE = `Usage: icon-audit [paths] [options]

Lists the icons that the code under paths (default: .) uses, and what is left to migrate.

  --json                      Print JSON, with every location
  --check                     Exit with 1 on provider imports, unknown, deprecated or retired
                              names, or files that cannot be read
  --strict                    Like --check, and also for names that pass through your own props
                              and constants
  --max-provider-imports <n>  Like --check, but let n provider imports pass
  --package <name>            The icons package (default: each of the project's own, else the
                              standard one)
  --provider <name>           One more package to count as a provider; may be repeated
  -h, --help                  Print this text
`;

export interface AuditArguments {
  paths: string[];
  help: boolean;
  json: boolean;
  strict: boolean;
  /** Absent unless the run is a check. */
  maxProviderImports: number | undefined;
  /** Absent where it is to be found. */
  iconsPackage: string | undefined;
  providers: string[];
}

const OPTIONS = {
  json: { type: "boolean", default: false },
  check: { type: "boolean", default: false },
  strict: { type: "boolean", default: false },
  "max-provider-imports": { type: "string" },
  package: { type: "string" },
  provider: { type: "string", multiple: true, default: [] },
  help: { type: "boolean", short: "h", default: false },
} satisfies ParseArgsConfig["options"];

/** Throws the reason for arguments that make no sense. */
export function readArguments(args: string[]): AuditArguments {
  // Node's own complaint explains how to pass a path that starts with a hyphen.
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === "option" && !Object.hasOwn(OPTIONS, token.name)) {
      throw new Error(`Unknown option ${quoted(token.rawName)}. See icon-audit --help.`);
    }
  }
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });

  const max = values["max-provider-imports"] ?? (values.check || values.strict ? "0" : undefined);
  if (max !== undefined && !/^\d+$/.test(max)) {
    throw new Error(`--max-provider-imports takes a whole number, not ${quoted(max)}.`);
  }
  if (values.package !== undefined && !isPackageName(values.package)) {
    throw new Error(`--package takes a package name, not ${quoted(values.package)}.`);
  }
  const malformed = values.provider.find((name) => !new RegExp(PACKAGE_PATTERN).test(name));
  if (malformed !== undefined) {
    throw new Error(`--provider takes a package name or @scope/*, not ${quoted(malformed)}.`);
  }

  return {
    paths: positionals.length > 0 ? positionals : ["."],
    help: values.help,
    json: values.json,
    strict: values.strict,
    maxProviderImports: max === undefined ? undefined : Number(max),
    iconsPackage: values.package,
    providers: [...PROVIDER_PACKAGES, ...values.provider],
  };
}
