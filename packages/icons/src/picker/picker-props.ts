import type { HTMLAttributes } from "react";
import type { IconName } from "../../icon-names.generated.js";

/** The contents of `./translations/<locale>.json`. */
export type IconTranslations = Readonly<
  Record<string, { label?: string | undefined; keywords?: readonly string[] | undefined }>
>;

/** The picker's own words. */
export interface IconPickerMessages {
  /** The search field's label and placeholder. */
  search: string;
  /** The grid's label, when the picker has none. */
  icons: string;
  /** Stands in for the current choice while there is none. */
  none: string;
  clear: string;
  /** Shown when nothing matches. */
  empty: string;
  /** Announced after a search. In a string, `{count}` stands for the number. */
  results: string | ((count: number) => string);
  /** A heading for each category. */
  categories: Readonly<Record<string, string>>;
}

/** Keeps `Name` from being inferred here, as `NoInfer` does from TypeScript 5.4. */
type Given<Name> = [Name][Name extends unknown ? 0 : never];

export interface IconPickerProps<Name extends string = IconName> extends Omit<
  HTMLAttributes<HTMLDivElement>,
  "children" | "dangerouslySetInnerHTML" | "defaultValue" | "onChange"
> {
  /** The stored string, in any spelling, or `null` for no choice. */
  value?: string | null | undefined;
  /** The first choice of a picker that has no `value`. A form's reset goes back to it. */
  defaultValue?: string | null | undefined;
  /** Gets the chosen name, or `null` when the choice is cleared. */
  onChange?: ((name: Given<Name> | null) => void) | undefined;
  /** The names to offer, such as a subset's `iconNames`. */
  names?: readonly Name[] | undefined;
  /** The backend's contract version. Only its names are offered, and in its spelling. */
  version?: string | null | undefined;
  translations?: IconTranslations | undefined;
  messages?: Partial<IconPickerMessages> | undefined;
  /** The form field that carries the choice. */
  name?: string | undefined;
  /** The id of the form, when the picker is outside it, as in a portal. */
  form?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
}
