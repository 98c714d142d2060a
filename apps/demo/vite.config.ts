import iconContract from "@icon-contract/unplugin/vite";
import { defineConfig } from "vite";
import { blockRender } from "./build/block-render.js";
import { glyphMap } from "./build/glyph-map.js";
import { ENDPOINT } from "./server/endpoint-path.js";

export default defineConfig(({ mode }) => ({
  plugins: [
    mode === "endpoint" &&
      iconContract({ package: "@icon-contract/icons", delivery: { endpoint: ENDPOINT } }),
    glyphMap({ hasModules: mode !== "endpoint" }),
    blockRender(),
  ],
  // The default level would list every glyph chunk.
  logLevel: "warn",
  build: {
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        admin: "index.html",
        projects: "projects/index.html",
        gallery: "gallery/index.html",
      },
      // A slow machine would otherwise get a profile of Vite's own plugins above the address.
      checks: { bundlerTimings: false },
      output: {
        chunkFileNames: (chunk) => `assets/${chunk.isDynamicEntry ? "[name]" : "shared"}-[hash].js`,
      },
    },
  },
}));
