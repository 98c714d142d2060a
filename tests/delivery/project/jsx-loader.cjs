const { transformSync } = require("esbuild");

module.exports = function jsxLoader(source, map) {
  const inputMap =
    map && `\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;
  const result = transformSync(source + (inputMap ?? ""), {
    loader: "tsx",
    jsx: "automatic",
    sourcemap: true,
    sourcefile: this.resourcePath,
  });
  this.callback(null, result.code, JSON.parse(result.map));
};
