import names from "./names.json";
import { timeCold } from "./timing.js";

/** Fetches a backend's list. `beside` runs at the same time, and `after` once the list is in. */
export function timeMenu({ beside, after, icon }) {
  timeCold("li", names.length, async () => {
    const [list] = await Promise.all([fetch("/data.json").then((it) => it.json()), beside?.()]);
    await after?.(list);
    return list.map((name) => <li key={name}>{icon(name)}</li>);
  });
}
