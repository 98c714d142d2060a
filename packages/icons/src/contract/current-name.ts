import { formerNames, iconNames, type CurrentIconName } from "../../icon-names.generated.js";

let byName: Map<unknown, CurrentIconName> | undefined;

/** Every current and former name, with the current name that it stands for. */
export function allNames(): (readonly [string, CurrentIconName])[] {
  return [...iconNames.map((name) => [name, name] as const), ...formerNames];
}

/** The current name for an exact current or former name. */
export function currentName(value: unknown): CurrentIconName | undefined {
  return (byName ??= new Map(allNames())).get(value);
}
