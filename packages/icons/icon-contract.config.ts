import type { ContractConfig } from "@icon-contract/compiler";

export default {
  // This is the standard contract, so it has a definition for each of its names.
  standard: "none",
  categories: [
    "actions",
    "arrows",
    "charts",
    "commerce",
    "communication",
    "data",
    "development",
    "devices",
    "files",
    "layout",
    "media",
    "navigation",
    "people",
    "places",
    "security",
    "shapes",
    "status",
    "text",
    "time",
  ],
} satisfies ContractConfig;
