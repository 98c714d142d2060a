/** What the gallery needs to know of a contract, besides what its package exports. */
export interface Project {
  /** The contract's package name. */
  name: string;
  /** What its developers type to run the compiler, such as `npx icon-contract`. */
  command: string;
  /** The current names of each subset. */
  subsets?: Record<string, string[]>;
  canvas?: { grid: number; size?: number | "auto"; stroke?: { width: number } };
}
