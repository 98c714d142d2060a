import { MENU_SIZE } from "../contenders.js";
import { atMost, figure, kilobytes, spread } from "../report/format.js";
import { interleave, median, type Samples } from "../report/samples.js";
import { contractApp } from "../setup/contract-app.js";
import { pageOpener } from "../setup/open-page.js";
import { readColdLoad, type ColdLoad } from "../setup/read-cold-load.js";
import { LINKS, startSlowServer, type Link } from "../setup/slow-server.js";
import { writeFiles } from "../setup/write-files.js";
import type { Measure } from "./measure.js";

const IDS = ["subset", "preload", "inline", "iconify"] as const;
type Id = (typeof IDS)[number];

const LABELS: Record<Id, string> = {
  subset: "icon-contract, subset",
  preload: "icon-contract, `preload`",
  inline: "Inline `<svg>`",
  iconify: "Iconify, batched",
};

/** From the start of a data fetch to its icons, with no plugin. The subset is the menu's names. */
export const subset: Measure = async ({ project, icons, browser, rounds }) => {
  const names = icons.menu.map(({ name }) => name);
  const outlines = Object.fromEntries(icons.menu.map((it) => [it.name, it.outlines[0]]));
  const app = await contractApp(project, "subset-app");
  writeFiles(app.folder, {
    "icons/icon-contract.config.ts": `export default ${JSON.stringify({ standard: "all", subsets: { menu: names } })};`,
    "names.json": JSON.stringify(names),
    "outlines.json": JSON.stringify(outlines),
    "site/data.json": JSON.stringify(names),
  });
  await app.iconContract("build");
  const pages = Object.fromEntries(IDS.map((id) => [id, { source: `${id}.jsx` }]));
  const server = await startSlowServer(await app.buildPages(pages), icons.fluent);
  const onPage = pageOpener(browser, server);

  const cases: { link: Link; loads: Samples<Id, ColdLoad> }[] = [];
  for (const link of Object.keys(LINKS) as Link[]) {
    const loads = await interleave(IDS, rounds, (id) => onPage(id, "", readColdLoad, link));
    cases.push({ link, loads });
  }
  server.close();

  type Case = (typeof cases)[number];
  const of = ({ loads }: Case, id: Id, key: keyof ColdLoad = "fromRender"): number[] =>
    loads(id).map((load) => load[key]);
  const against = (each: Case, id: Id): number => median(of(each, "subset")) / median(of(each, id));
  const traffic = (each: Case, id: Id): string =>
    `${figure(median(of(each, id, "requests")))}, ${kilobytes(median(of(each, id, "bytes")))}`;
  const fastest = cases.slice(0, 1);

  return {
    title: `From the start of a data fetch to ${MENU_SIZE} icons drawn, cold, ms`,
    rows: [
      ["Link", ...IDS.map((id) => LABELS[id])],
      ...cases.map((each) => [each.link, ...IDS.map((id) => spread(of(each, id)))]),
      ...fastest.map((each) => ["Requests, bytes", ...IDS.map((id) => traffic(each, id))]),
    ],
    targets: [
      ...fastest.map((each) =>
        atMost(`Subset, ${each.link}, against inline \`<svg>\``, against(each, "inline"), 1.15),
      ),
      ...cases.map((each) =>
        atMost(`Subset, ${each.link}, against Iconify`, against(each, "iconify"), 1),
      ),
    ],
  };
};
