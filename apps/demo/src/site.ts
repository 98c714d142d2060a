import type { Site } from "@icon-contract/gallery/shell";

export const SITE: Site = {
  title: "icon-contract",
  pages: [
    { path: "/", label: "Admin demo" },
    { path: "/projects/", label: "Projects" },
    { path: "/gallery/", label: "Gallery" },
  ],
};
