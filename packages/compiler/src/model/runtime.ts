/** The run time, as the standard package holds it for the compiler to copy into each contract. */
export interface Runtime {
  /** The prebuilt modules and their declarations, by path from a contract's folder. */
  files: Record<string, string>;
  stylesheet: string;
  /** The fields of package.json that lead to those files. */
  packageFields: Record<string, unknown>;
  licence: string;
}
