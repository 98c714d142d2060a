import { join } from "node:path";
import { iconNames } from "@icon-contract/icons/contract";
import { run } from "../../tests/support/run.js";
import { atMost, figure, spread } from "../report/format.js";
import { interleave, median, timed } from "../report/samples.js";
import { copyIconsPackage } from "../setup/larger-contract.js";
import { writeFiles } from "../setup/write-files.js";
import type { Measure } from "./measure.js";

// Timed from the inside, since start-up and the type checker would hide how the compiler grows.
const COMPILE_ONLY = `import { compileContract } from "./compiler/compile-contract.js";
import { generateFiles, writeGenerated } from "./compiler/generate.js";
const started = performance.now();
const contract = await compileContract(process.cwd());
writeGenerated(generateFiles(contract, process.cwd()), process.cwd());
console.log(performance.now() - started);
`;

const FACTORS = { real: 1, large: 10 };
const IDS = ["real", "large"] as const;
type Id = (typeof IDS)[number];

export const compile: Measure = async ({ project, fewRounds }) => {
  const roots = {
    real: copyIconsPackage(join(project, "..", "real"), FACTORS.real),
    large: copyIconsPackage(join(project, "..", "large"), FACTORS.large),
  };
  const samples = await interleave(IDS, fewRounds, async (id) => {
    writeFiles(roots[id], { "compile-only.ts": COMPILE_ONLY });
    const tsx = async (file: string): Promise<string> =>
      (await run(process.execPath, ["--import", "tsx", file], { cwd: roots[id] })).stdout;
    return {
      compile: Number(await tsx("compile-only.ts")) / 1000,
      build: (await timed(() => tsx("compiler/build.ts"))) / 1000,
    };
  });
  const of = (id: Id, key: "compile" | "build"): number[] =>
    samples(id).map((sample) => sample[key]);
  const growth = median(of("large", "compile")) / median(of("real", "compile"));

  return {
    title: "Compiling the contract, s",
    rows: [
      ["Names", "Definitions to generated files", "The package's whole build"],
      ...IDS.map((id) => [
        figure(iconNames.length * FACTORS[id]),
        spread(of(id, "compile")),
        spread(of(id, "build")),
      ]),
    ],
    targets: [
      atMost(
        "Building the contract",
        median(of("real", "build")),
        10,
        (time) => `${figure(time)} s`,
      ),
      atMost("Compiling ten times the names", growth, 10),
    ],
  };
};
