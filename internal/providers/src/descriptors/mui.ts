import { importedName, isGlyphName, type Provider } from "../provider.js";

const PACKAGE = "@mui/icons-material";

export const mui: Provider = {
  title: "MUI",
  packages: [PACKAGE],
  canvas: { grid: 24, size: 24, baseline: true },
  glyph(path, exportName) {
    const name = importedName(path, exportName);
    if (!isGlyphName(name)) return undefined;
    const [, base = name, theme] = /^(.+?)(Outlined|Rounded|Sharp|TwoTone)?$/.exec(name) ?? [];
    // StarBorder and DeleteOutline are the hollow Star and Delete, in every theme.
    const [, stem = base, hollow] = /^(.+?)(Border|Outline)?$/.exec(base) ?? [];
    const qualifier = theme === "Outlined" ? undefined : theme;
    return {
      id: name,
      family: `${stem} ${qualifier ?? ""}`,
      variant: hollow || theme === "Outlined" ? "regular" : "filled",
      stem,
      qualifier: theme ?? hollow,
      spellings: [name, base, stem],
      origin: { module: `${PACKAGE}/${name}`, exportName: "default" },
    };
  },
  component: {
    props: { component: "unsupported", inheritViewBox: "unsupported", viewBox: "unsupported" },
  },
  credit: { set: "Material Icons", author: "Google", spdx: "Apache-2.0" },
  wrapper: {
    module: "@mui/material/SvgIcon",
    barrel: "@mui/material",
    exportName: "SvgIcon",
    ownProps: ["classes", "component", "sx", "viewBox"],
    titleProp: "titleAccess",
    roughProps: {
      fontSize: { prop: "size", values: { inherit: "1em", small: 20, medium: 24, large: 35 } },
      color: {
        prop: "tone",
        values: {
          action: "subtle",
          disabled: "subtle",
          error: "danger",
          info: "info",
          inherit: "inherit",
          success: "success",
          warning: "warning",
        },
      },
      htmlColor: { prop: "color" },
      titleAccess: { prop: "title" },
      inheritViewBox: "ignored",
    },
  },
  marker: {
    attribute: "data-testid",
    mention: /(?:TestId\(\s*|data-testid=)\\?["'`]?(\w+Icon)\b/g,
    key: ({ id }) => `${id}Icon`,
  },
  types: { SvgIconComponent: "wrapper" },
};
