import { glyphAt } from "@icon-contract/providers/descriptors";
import { expect, test } from "vitest";
import { loadExports } from "../new-artwork/package-artwork.js";
import { compilerRoot } from "../test/workspace.js";
import { drawMarkup } from "./draw-markup.js";
import { renderComponent } from "./render-component.js";

function childrenOf(markup) {
  const [, body] = /<svg[^>]*>(.*)<\/svg>/s.exec(markup);
  return [...body.matchAll(/<(\w+)([^>]*)>/g)].map(([, tag, text]) => ({
    tag,
    attributes: Object.fromEntries(
      [...text.matchAll(/([\w-]+)="([^"]*)"/g)].map((it) => it.slice(1)),
    ),
    children: [],
  }));
}

test.each([
  ["lucide-react", "Palette"],
  ["@tabler/icons-react", "IconSearch"],
  ["@tabler/icons-react", "IconStarFilled"],
  ["@heroicons/react/24/outline", "BellIcon"],
  ["@heroicons/react/16/solid", "BellIcon"],
  ["@mui/icons-material/Rocket", "default"],
  ["@phosphor-icons/react", "RocketIcon"],
  ["@primer/octicons-react", "BellIcon"],
  ["react-icons/md", "MdHome"],
  ["react-icons/fi", "FiSettings"],
])("on its own canvas, %s#%s has the very children that it renders", (module, exportName) => {
  const { canvas, provider } = glyphAt({ module, exportName });
  const markup = renderComponent(compilerRoot, loadExports(module, compilerRoot)[exportName]);
  const { drawing } = drawMarkup(markup, canvas, { package: provider.packages[0] });
  expect(drawing.shapes).toEqual(childrenOf(markup));
});
