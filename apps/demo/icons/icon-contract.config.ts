import type { ContractConfig } from "@icon-contract/compiler";

/** What a user may choose for a project. The server refuses every other name. */
// prettier-ignore
const project = [
  "ai", "analytics", "announcement", "archive", "award", "book", "bookmark", "bot", "branch", "bug",
  "calendar", "call", "camera", "car", "cart", "chart-bar", "chart-line", "chart-pie", "chat",
  "cloud", "code", "community", "dashboard", "database", "deploy", "design", "desktop", "education",
  "experiment", "favorite", "flag", "flight", "folder", "game", "gift", "goal", "health", "heart",
  "home", "idea", "image", "kanban", "key", "laptop", "library", "mail", "map", "mobile", "money",
  "movie", "music", "notebook", "package", "payment", "security", "server", "store", "team",
  "terminal", "timer", "tools", "wallet", "web", "work",
];

export default {
  standard: [...project, "delete", "unknown"],
  subsets: { project },
} satisfies ContractConfig;
