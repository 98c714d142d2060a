import { join } from "node:path";
import { expect, test } from "vitest";
import { compileDefinition } from "../definitions/compile-definition.js";
import { loadExports } from "../new-artwork/package-artwork.js";
import { asIcons, SIDE, sideBySide, TOLERATED_PIXELS } from "./test/side-by-side.js";
import { compilerRoot } from "../test/workspace.js";
import { renderComponent } from "./render-component.js";

const countDifferences = sideBySide();
const folder = join(compilerRoot, "icons");

test.each([
  ["@fluentui/react-icons/svg/rocket", "RocketRegular"],
  ["@fluentui/react-icons/svg/rocket", "Rocket24Filled"],
  ["@fluentui/react-icons/svg/calendar", "Calendar24Color", {}, true],
  ["lucide-react", "Rocket"],
  ["lucide-react", "Palette", { strokeWidth: 1 }],
  ["@tabler/icons-react", "IconRocket"],
  ["@tabler/icons-react", "IconStarFilled"],
  ["@heroicons/react/24/outline", "RocketLaunchIcon"],
  ["@heroicons/react/20/solid", "RocketLaunchIcon"],
  ["@mui/icons-material/Rocket", "default"],
  ["@mui/icons-material/RocketTwoTone", "default"],
  ["@radix-ui/react-icons", "RocketIcon"],
  ["@phosphor-icons/react", "RocketIcon"],
  ["@phosphor-icons/react", "RocketLaunchIcon", { weight: "duotone", mirrored: true }],
  ["react-icons/fa6", "FaUser"],
  ["react-icons/fi", "FiSettings"],
  ["react-icons/fc", "FcGoogle", {}, true],
  ["@fluentui/react-icons-mdl2", "RocketIcon"],
])(
  "%s#%s %j compiles to the picture that it renders",
  async (module, name, props = {}, multicolor = false) => {
    const { definition } = await compileDefinition(
      folder,
      "glyph",
      `import { ${name} as component } from "${module}";
    export default { regular: { component, props: ${JSON.stringify(props)} } };`,
    );
    const { drawing } = definition.regular;
    expect(drawing.multicolor).toBe(multicolor);

    const markup = renderComponent(folder, loadExports(module, compilerRoot)[name], props);
    // The fill is what mdl2's stylesheet, which it adds only in a browser, gives the <svg>.
    const original = `<div style="color: teal; fill: currentColor">${markup}<style>
    div svg { display: block; width: ${SIDE}px !important; height: ${SIDE}px !important }
  </style></div>`;
    const differences = await countDifferences(original, asIcons(drawing, { color: "teal" }));
    expect(differences).toBeLessThanOrEqual(TOLERATED_PIXELS);
  },
);
