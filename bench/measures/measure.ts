import type { Browser } from "playwright-core";
import type { Section } from "../report/format.js";
import type { OnPage } from "../setup/open-page.js";
import type { BenchIcons } from "../setup/read-icons.js";

export interface Bench {
  /** The folder where the packages are installed and the pages are built. */
  project: string;
  icons: BenchIcons;
  browser: Browser;
  onPage: OnPage;
  rounds: number;
  /** For the measures that take seconds a sample. */
  fewRounds: number;
}

export type Measure = (bench: Bench) => Promise<Section>;
