import type { Screen } from "../../server/screen-schema.js";

type View = Screen["navigation"][number];

function viewsOf({ navigation }: Screen): View[] {
  return navigation.filter(({ action }) => !action);
}

/** A view's address is its label, and `nth` tells apart the views that share one. */
export function viewParams(view: View, screen: Screen): { view: string; nth: string | undefined } {
  const earlier = viewsOf(screen)
    .filter(({ label }) => label === view.label)
    .indexOf(view);
  return { view: view.label, nth: earlier > 0 ? String(earlier + 1) : undefined };
}

/** The view that an address names, or else the first. */
export function viewIn(params: URLSearchParams, screen: Screen): View | undefined {
  const views = viewsOf(screen);
  const named = views.filter(({ label }) => label === params.get("view"));
  return named[Number(params.get("nth") ?? 1) - 1] ?? named[0] ?? views[0];
}
