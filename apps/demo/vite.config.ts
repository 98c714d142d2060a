import { defineConfig } from "vite";
import { blockRender } from "./build/block-render.js";
import { glyphMap } from "./build/glyph-map.js";

export default defineConfig({
  plugins: [glyphMap(), blockRender()],
  // The default level would list every glyph chunk.
  logLevel: "warn",
  build: {
    reportCompressedSize: false,
    rolldownOptions: {
      input: { admin: "index.html", gallery: "gallery/index.html" },
      // A slow machine would otherwise get a profile of Vite's own plugins above the address.
      checks: { bundlerTimings: false },
      output: {
        chunkFileNames: (chunk) => `assets/${chunk.isDynamicEntry ? "[name]" : "shared"}-[hash].js`,
      },
    },
  },
});
