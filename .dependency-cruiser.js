// Imports point one way. Each list goes from the top down, and a layer may import only those below.
const PACKAGES = [
  ["packages/compiler", "packages/eslint-plugin", "packages/unplugin"],
  ["internal/codemod"],
  ["internal/syntax"],
  ["internal/providers"],
  ["internal/contracts"],
  ["internal/svg"],
  ["internal/project"],
];

const COMPILER = [
  ["commands"],
  ["operations"],
  ["adopt"],
  ["sheet", "report", "export", "stored", "gallery", "project"],
  ["import"],
  ["new-artwork"],
  ["edit"],
  ["build"],
  ["emit", "release"],
  ["compile"],
  ["pictures"],
  ["licences"],
  ["standard"],
  ["definitions"],
  ["artwork"],
  ["modules"],
  ["snapshot"],
  ["model"],
  ["files"],
  ["messages"],
].map((layer) => layer.map((folder) => `packages/compiler/src/${folder}`));

const anyOf = (folders) => `^(${folders.join("|")})/`;

function layered(name, layers) {
  return layers.flatMap((layer, depth) =>
    layer.flatMap((folder) => {
      const above = layers.slice(0, depth + 1).flat();
      const banned = above.filter((other) => other !== folder);
      if (banned.length === 0) return [];
      return {
        name,
        severity: "error",
        from: { path: anyOf([folder]) },
        to: { path: anyOf(banned) },
      };
    }),
  );
}

export default {
  forbidden: [
    ...layered("packages-point-down", PACKAGES),
    ...layered("compiler-folders-point-down", COMPILER),
    {
      name: "compiler-folder-has-a-layer",
      severity: "error",
      from: { path: "^packages/compiler/src/[^/]+/", pathNot: anyOf(COMPILER.flat()) },
      to: {},
    },
    { name: "no-circle-of-files", severity: "error", from: {}, to: { circular: true } },
    {
      name: "no-circle-of-folders",
      severity: "error",
      scope: "folder",
      from: { path: "^(packages|internal)/[^/]+/src/[^/]+$" },
      to: { circular: true },
    },
    {
      name: "run-time-imports-only-react",
      severity: "error",
      from: { path: "^packages/icons/src/" },
      to: { pathNot: "^packages/icons/|^(\\.\\./)+generated/|node_modules/(@types/)?react/" },
    },
    {
      name: "other-packages-by-their-exports",
      severity: "error",
      from: { path: "^(internal/[^/]+|packages/[^/]+)/src/" },
      to: {
        path: "^(internal|packages|apps)/",
        // `icon-contract search` bundles the run time's ranking, so that there is only one.
        pathNot: ["^$1/", "^packages/icons/src/catalog/create-search\\.ts$"],
        dependencyTypes: ["local"],
        dependencyTypesNot: ["aliased"],
      },
    },
  ],
  options: {
    // The standard contract's build script runs the compiler, as any team's does.
    exclude: "\\.test[.-]|/test/|^packages/icons/scripts/",
    doNotFollow: "node_modules|/dist/",
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default"],
    },
  },
};
