import { createRequire } from "node:module";
import { traitsOf } from "@icon-contract/providers/component-traits";
import { glyphAt } from "@icon-contract/providers/descriptors";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { canvasAttributes } from "../../internal/svg/src/canvas.js";

const require = createRequire(import.meta.url);

// The module, the export, and where to load them from if that is quicker or an old version.
it.each([
  ["lucide-react", "Star", "lucide-react/dist/esm/icons/star.mjs"],
  ["lucide-react", "Star", "lucide-react-0", "0.263.1"],
  ["@tabler/icons-react", "IconStar", "@tabler/icons-react/dist/esm/icons/IconStar.mjs"],
  [
    "@tabler/icons-react",
    "IconStarFilled",
    "@tabler/icons-react/dist/esm/icons/IconStarFilled.mjs",
  ],
  ["@heroicons/react/24/outline", "StarIcon"],
  ["@heroicons/react/20/solid", "StarIcon"],
  ["@heroicons/react/outline", "StarIcon", "heroicons-1/outline/StarIcon.js", "1.0.6"],
  ["@heroicons/react/solid", "StarIcon", "heroicons-1/solid/StarIcon.js", "1.0.6"],
  ["@phosphor-icons/react", "StarIcon", "@phosphor-icons/react/dist/csr/Star"],
  ["@primer/octicons-react", "StarIcon"],
  ["@radix-ui/react-icons", "StarIcon"],
  ["@fluentui/react-icons", "Star24Regular", "@fluentui/react-icons/headless/svg/star"],
  ["react-icons/fi", "FiStar"],
  ["react-icons/bs", "BsStar"],
  ["react-icons/go", "GoStar"],
])("describes %s's %s as it renders", async (module, exportName, from = module, version?) => {
  const exports = from === module ? require(from) : await import(from);
  const component = exports[exportName] ?? exports.default;
  const { canvas, provider } = glyphAt({ module, exportName });
  const markup = renderToStaticMarkup(createElement(component, null, createElement("desc")));
  const root = Object.fromEntries(
    [...markup.slice(0, markup.indexOf(">")).matchAll(/([\w-]+)="(.*?)"/g)].map((it) =>
      it.slice(1),
    ),
  );
  const paint = Object.entries(root).filter(([name]) => /^(viewBox|fill|stroke.*)$/.test(name));
  const { isFunction = false, children } = traitsOf(provider, version);

  expect({ stroke: "none", ...Object.fromEntries(paint) }).toEqual({
    stroke: "none",
    ...canvasAttributes(canvas),
  });
  expect(root.width ?? "auto").toBe(String(canvas.size ?? "1em"));
  expect(root.class?.split(" ") ?? []).toEqual(
    expect.arrayContaining(canvas.className?.split(" ") ?? []),
  );
  expect(typeof component === "function").toBe(isFunction);
  const place = markup.endsWith("</desc></svg>") ? "after" : "before";
  expect(markup.includes("<desc>") ? place : undefined).toBe(children);
});
