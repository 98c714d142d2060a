import { isItem, type Finding, type Path } from "./search.js";

type Place = Partial<Pick<Finding, "via" | "isLoose">>;

const ANY_STRING: Place = { via: "preload", isLoose: true };

/** Where a contract package's exports take or give a name. */
const PLACES = new Map<string, Place>([
  ["IconName", {}],
  ["IconProps.name", {}],
  ["Icon(0).name", {}],
  ["iconComponent(0)", {}],
  ["iconNames[]", {}],
  ["preload(0)", { via: "preload" }],
  ["preload(0)[]", { via: "preload" }],
  ["parseIconName(0)", ANY_STRING],
  ["parseIconName()", {}],
  ["IconPicker(0).names[]", {}],
  ["IconPicker(0).value", ANY_STRING],
  ["IconPicker(0).defaultValue", ANY_STRING],
]);

/** Whether a name is at `path` in an export of the contract, or without `name` in its module. */
export function inContract(
  { name, importer }: { name: string | undefined; importer: string },
  path: Path,
): Finding | undefined {
  const steps = path.map((step) => (isItem(step) ? "[]" : step)).join("");
  const place = PLACES.get(name === undefined ? steps.slice(1) : name + steps);
  return (
    place && {
      source: "inferred",
      via: "icon",
      isLoose: false,
      isShared: false,
      importer,
      ...place,
    }
  );
}
