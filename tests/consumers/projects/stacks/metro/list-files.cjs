// Prints the files of a bundle for the web. Expo turns CSS into a module; here it is left empty.
const { loadConfig, buildGraph } = require("metro");
const { join } = require("node:path");

async function main() {
  const projectRoot = join(__dirname, "..");
  const config = await loadConfig(
    { cwd: projectRoot },
    {
      projectRoot,
      maxWorkers: 1,
      cacheStores: [],
      reporter: { update() {} },
      resolver: { sourceExts: ["js", "json", "css"], useWatchman: false },
      transformer: { babelTransformerPath: join(__dirname, "transformer.cjs") },
    },
  );
  const graph = await buildGraph(config, {
    entries: [join(__dirname, "main.js")],
    platform: "web",
  });
  console.log([...graph.dependencies.keys()].join("\n"));
}

main();
