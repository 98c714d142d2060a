import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { atMost, figure, spread } from "../report/format.js";
import { median } from "../report/samples.js";
import { svgFolder } from "../setup/svg-folder.js";
import { installTeamApp, timeCommand } from "../setup/team-app.js";
import { writeFiles } from "../setup/write-files.js";
import type { Measure } from "./measure.js";

const NAMES = 400;
const FILES = 1000;

const BUTTON = `import { Icon, type IconName } from "@acme/icons";
export function Button({ icon, label }: { icon: IconName; label: string }) {
  return <button><Icon name={icon} />{label}</button>;
}
`;

/** A component of about 70 lines, with a name in a tag, in a typed constant and in a prop. */
function component(index: number, names: readonly string[]): string {
  const [tag, constant, prop] = [0, 1, 2].map((it) => names[(index * 3 + it) % names.length]);
  const rows = Array.from(
    { length: 60 },
    (_, row) =>
      `      <p className="row" title={items[${row}]?.title}>Row ${row} of {items.length}</p>`,
  );
  return `import { Icon, type IconName } from "@acme/icons";
import { Button } from "../button";

const heading: IconName = "${constant}";

export function Panel${index}({ items }: { items: { title: string }[] }) {
  return (
    <section>
      <Icon name={heading} /> <Icon name="${tag}" /> <Button icon="${prop}" label="Open" />
${rows.join("\n")}
    </section>
  );
}
`;
}

function codeFor(names: readonly string[], files: number): Record<string, string> {
  const panels = Array.from({ length: files - 1 }, (_, index) => [
    `src/part-${index % 40}/panel-${index}.tsx`,
    component(index, names),
  ]);
  return { "src/button.tsx": BUTTON, ...Object.fromEntries(panels) };
}

/** The seconds to write a sheet of new drafts, and to apply one that renames and describes them all. */
export async function timeSheet(
  app: string,
  names: number,
  files: number,
): Promise<[write: number, apply: number]> {
  for (const folder of ["icons", "src", "artwork"])
    rmSync(join(app, folder), { recursive: true, force: true });
  writeFiles(join(app, "artwork"), svgFolder(names));
  await timeCommand(app, "init", "icons", "--name", "@acme/icons");
  await timeCommand(app, "import", "artwork");
  const { icons }: { icons: { name: string; draft?: true }[] } = JSON.parse(
    readFileSync(join(app, "icons/dist/contract.json"), "utf8"),
  );
  const drafts = icons.filter(({ draft }) => draft).map(({ name }) => name);
  if (drafts.length !== names)
    throw new Error(`The import made ${drafts.length} of ${names} drafts.`);
  writeFiles(app, codeFor(drafts, files));

  const write = await timeCommand(app, "describe", "--out", "names.csv");
  const renamed = drafts.map((name) => `team-${name}`);
  const rows = drafts.map(
    (name, index) => `${name},${renamed[index]},Stand for ${name}.,actions,"one, two"`,
  );
  writeFiles(app, { "names.csv": ["name,new name,meaning,category,keywords", ...rows].join("\n") });
  const apply = await timeCommand(app, "describe", "--from", "names.csv", "--code", "src");

  for (const [path, text] of Object.entries(codeFor(renamed, files))) {
    if (readFileSync(join(app, path), "utf8") !== text) throw new Error(`${path} did not follow.`);
  }
  return [write, apply];
}

export const sheet: Measure = async ({ project, fewRounds }) => {
  const app = join(project, "..", "sheet app");
  await installTeamApp(app);
  const samples: [number, number][] = [];
  const manifest = readFileSync(join(app, "package.json"), "utf8");
  for (let round = 0; round < fewRounds; round++) {
    // `init` refuses a package name that the app already has.
    writeFiles(app, { "package.json": manifest });
    samples.push(await timeSheet(app, NAMES, FILES));
  }
  const applying = samples.map(([, apply]) => apply);
  return {
    title: `A sheet of ${NAMES} drafts, with the code of ${figure(FILES)} files, s`,
    rows: [
      ["Step", "Time"],
      ["`describe --out`", spread(samples.map(([write]) => write))],
      ["`describe --from --code`, renaming and describing all", spread(applying)],
    ],
    targets: [atMost("Applying the sheet", median(applying), 15, (time) => `${figure(time)} s`)],
  };
};
