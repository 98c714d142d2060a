import { stringify } from "csv-stringify/sync";
import { isDraft, type CompiledIcon, type Contract } from "../model/contract.js";
import { joinKeywords, toCell } from "./cell-text.js";
import { CONTEXT_COLUMNS, headingOf, NAME_COLUMNS } from "./columns.js";

const MAX_PLACES = 8;

/** Without it, Excel reads and saves the file in an older encoding that lacks most letters. */
const BYTE_ORDER_MARK = "\uFEFF";

function kindOf(icon: CompiledIcon): string {
  if (isDraft(icon)) return "draft";
  if (icon.picture) return "picture";
  return icon.standard ? "standard" : "own";
}

function glyphOf({ regular: { source, svg }, picture }: CompiledIcon): string {
  return source
    ? `${source.export} from ${source.module ?? source.package}`
    : (svg ?? picture ?? "");
}

function listPlaces(places: readonly string[]): string {
  const more = places.length - MAX_PLACES;
  return [...places.slice(0, MAX_PLACES), ...(more > 0 ? [`and ${more} more`] : [])].join(", ");
}

/** The contract as CSV. `places` says where each name is used. */
export function sheetText(
  contract: Contract,
  places: ReadonlyMap<string, readonly string[]>,
): string {
  const locales = Object.keys(contract.translations).sort();
  const translated = locales.flatMap((locale) =>
    (["label", "keywords"] as const).map((field) => headingOf({ field, locale })),
  );
  // Drafts need a decision. So may a standard name that `adopt` gave to a glyph for its picture.
  const urgency = (icon: CompiledIcon): number => {
    if (isDraft(icon)) return 0;
    if (places.has(icon.name)) return icon.standard ? 1 : 2;
    return icon.file ? 3 : 4;
  };
  const rows = contract.icons
    .toSorted((a, b) => urgency(a) - urgency(b))
    .map((icon) => [
      icon.name,
      "",
      icon.meaning,
      icon.category,
      joinKeywords(icon.keywords),
      icon.deprecated ?? "",
      kindOf(icon),
      glyphOf(icon),
      listPlaces(places.get(icon.name) ?? []),
      ...locales.flatMap((locale) => {
        const { label = "", keywords } = contract.translations[locale]?.[icon.name] ?? {};
        return [label, joinKeywords(keywords)];
      }),
    ]);
  const table = [[...NAME_COLUMNS, ...CONTEXT_COLUMNS, ...translated], ...rows];
  // A spreadsheet that splits at semicolons must not start a cell in the middle of a text.
  const cells = table.map((row) => row.map(toCell));
  return BYTE_ORDER_MARK + stringify(cells, { quoted_match: /[;\t\r]/ });
}
