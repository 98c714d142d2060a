import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { iconNames } from "@icon-contract/icons/contract";
import { atMost, figure, spread } from "../report/format.js";
import { median } from "../report/samples.js";
import { addFluentNames } from "../setup/larger-contract.js";
import { svgFolder } from "../setup/svg-folder.js";
import { installTeamApp, logo, timeCommand, timeSaves } from "../setup/team-app.js";
import { writeFiles } from "../setup/write-files.js";
import type { Measure } from "./measure.js";

const LARGE = 5000;
const FILES = 500;
const ABOUT = ["--meaning", "Stand for a product.", "--category", "shapes"];

async function repeat(
  rounds: number,
  sample: (round: number) => Promise<number>,
): Promise<number[]> {
  const samples: number[] = [];
  for (let round = 0; round < rounds; round++) samples.push(await sample(round));
  return samples;
}

type Loop = Record<"add" | "unchanged" | "clean" | "save", number[]>;

/** The steps of a team's day. The added logos are numbered from `first`. */
async function measureLoop(app: string, rounds: number, first: number): Promise<Loop> {
  await timeCommand(app, "release");
  return {
    add: await repeat(rounds, (round) => {
      writeFiles(app, { "logo.svg": logo(`#0b5f${10 + first + round}`) });
      return timeCommand(app, "add", `logo-${first + round}`, "--svg", "logo.svg", ...ABOUT);
    }),
    unchanged: await repeat(rounds, () => timeCommand(app, "build")),
    clean: await repeat(rounds, () => {
      rmSync(join(app, "icons/dist"), { recursive: true });
      return timeCommand(app, "build");
    }),
    save: await timeSaves(app, rounds),
  };
}

export const compile: Measure = async ({ project, fewRounds }) => {
  const app = join(project, "..", "team app");
  await installTeamApp(app);
  const manifest = readFileSync(join(app, "package.json"));
  const initAnew = (): Promise<number> => {
    rmSync(join(app, "icons"), { recursive: true, force: true });
    writeFileSync(join(app, "package.json"), manifest);
    return timeCommand(app, "init", "icons", "--name", "@acme/icons");
  };
  writeFiles(join(app, "artwork"), svgFolder(FILES));
  const imports = await repeat(fewRounds, async () => {
    await initAnew();
    return timeCommand(app, "import", "artwork");
  });
  const init = await repeat(fewRounds, initAnew);
  const usual = await measureLoop(app, fewRounds, 0);
  addFluentNames(app, LARGE - iconNames.length - fewRounds);
  const large = await measureLoop(app, fewRounds, fewRounds);

  const row = (title: string, step: keyof Loop): string[] => [
    title,
    spread(usual[step]),
    spread(large[step]),
  ];
  const seconds = (time: number): string => `${figure(time)} s`;
  return {
    title: "Compiling a team's contract, s",
    rows: [
      ["Step", "The standard names and a few own", `${figure(LARGE)} names`],
      ["`init`", spread(init), ""],
      [`\`import\` of ${FILES} SVG files`, spread(imports), ""],
      row("`add` with an SVG file", "add"),
      row("`build` with nothing changed", "unchanged"),
      row("`build` in a new clone", "clean"),
      row("A saved SVG file to the dev server's page", "save"),
    ],
    targets: [
      atMost("`init`", median(init), 2, seconds),
      atMost("`add`", median(usual.add), 2, seconds),
      atMost("An unchanged `build`", median(usual.unchanged), 2, seconds),
      atMost("A saved SVG file to the page", median(usual.save), 2, seconds),
    ],
  };
};
