const SERVER_CONDITIONS = [
  "react-server",
  "edge-light",
  "workerd",
  "worker",
  "deno",
  "node",
  "single-file",
];

/** Whether a build with these export conditions gets a server entry, which holds every glyph. */
export function picksServerEntry(conditions: readonly string[] = []): boolean {
  return conditions.some((condition) => SERVER_CONDITIONS.includes(condition));
}
