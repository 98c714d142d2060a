import { join } from "node:path";
import { entryBytes } from "../../tests/support/package-bytes.js";
import { ENDPOINT } from "../contenders.js";
import { atMost, figure, kilobytes, spread } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import { contractApp } from "../setup/contract-app.js";
import { pageOpener } from "../setup/open-page.js";
import { readColdLoad, type ColdLoad } from "../setup/read-cold-load.js";
import { startSlowServer } from "../setup/slow-server.js";
import type { Measure } from "./measure.js";

const PAGES = {
  modules: { label: "`<IconPicker>`, no plugin", source: "picker.jsx" },
  pack: { label: "`<IconPicker>`, pack", source: "picker.jsx", plugin: { delivery: "pack" } },
  endpoint: {
    label: "`<IconPicker>`, endpoint",
    source: "picker.jsx",
    plugin: { delivery: { endpoint: ENDPOINT } },
  },
  lazy: { label: "`<IconPicker>`, imported on opening", source: "lazy-picker.jsx" },
  dynamic: { label: "Windowed grid of `DynamicIcon`", source: "dynamic-grid.jsx" },
};
type Id = keyof typeof PAGES;
const IDS = Object.keys(PAGES) as Id[];

export const picker: Measure = async ({ project, icons, browser, rounds }) => {
  const app = await contractApp(project, "lucide-app");
  await app.iconContract("import", "lucide-react");
  const site = await app.buildPages(PAGES);
  const server = await startSlowServer(site, icons.fluent);
  const onPage = pageOpener(browser, server);
  const loads = await interleave(IDS, rounds, (id) => onPage(id, "", readColdLoad));
  server.close();

  const of = (id: Id, key: keyof ColdLoad): number[] => loads(id).map((load) => load[key]);
  const requests = IDS.filter((id) => id !== "dynamic").flatMap((id) => of(id, "requests"));
  return {
    title: "Opening a picker on all of Lucide, cold, 40 ms link, to a drawn first screen",
    rows: [
      ["Contender", "ms", "Requests", "Bytes", "The page's entry"],
      ...IDS.map((id) => [
        PAGES[id].label,
        spread(of(id, "fromRender")),
        figure(median(of(id, "requests"))),
        kilobytes(median(of(id, "bytes"))),
        kilobytes(entryBytes(join(site, id))),
      ]),
    ],
    targets: [
      atMost("Opening the picker, requests in any delivery", Math.max(...requests), 3, figure),
      atMost(
        "Opening the picker, against a grid of `DynamicIcon`",
        median(of("modules", "fromRender")) / median(of("dynamic", "fromRender")),
        0.5,
      ),
    ],
  };
};
