/** Takes one value of an export, with its row as a spreadsheet counts them, or its record in JSON. */
export type OnValue = (value: string, row: number) => void;

export interface ReadOptions {
  /** A header, a JSON field, or a column's number from 1. */
  column?: string | undefined;
  /** Whether a text is an icon's name, and so no header or title. */
  isName: (text: string) => boolean;
}

/** Whether a value is how some tool writes that no icon was chosen. */
export function isEmptyValue(value: string): boolean {
  return /^\s*(null|NULL|\\N|<null>|\[NULL\])?\s*$/.test(value);
}
