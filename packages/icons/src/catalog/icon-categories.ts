/** The groups that the catalog sorts icons into. */
export const iconCategories = [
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
] as const;

export type IconCategory = (typeof iconCategories)[number];
