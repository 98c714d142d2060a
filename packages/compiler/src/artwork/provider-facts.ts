interface Facts {
  credit?: { set: string; author: string; spdx: string; year?: number };
  setManifest?: string;
}

const FACTS = new Map<string, Facts>([
  [
    "@fluentui/react-icons",
    {
      credit: {
        set: "Fluent System Icons",
        author: "Microsoft Corporation",
        spdx: "MIT",
        year: 2020,
      },
    },
  ],
  [
    "@mui/icons-material",
    { credit: { set: "Material Icons", author: "Google", spdx: "Apache-2.0" } },
  ],
  ["react-icons", { setManifest: "lib/iconsManifest.js" }],
]);

export function descriptorOf(name: string): Facts | undefined {
  return FACTS.get(name);
}
