// Generated from the definitions in icons/ by `pnpm build`. Do not edit.

/** The version of the contract, which is also the version of the package. */
export const contractVersion: string = "1.0.0";

/** Every current name, in alphabetical order. */
export const iconNames = [
  "add",
] as const;

export type CurrentIconName = (typeof iconNames)[number];

/** Deprecated names. They still parse, compile and draw. */
export type FormerIconName = never;

/** A name of the contract: one of `iconNames`, or a deprecated former name. */
export type IconName = CurrentIconName | FormerIconName;

export const formerNames: readonly (readonly [FormerIconName, CurrentIconName])[] = [
];
