import {
  forwardRef,
  memo,
  Suspense,
  useReducer,
  version,
  type NamedExoticComponent,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from "react";
import type { CurrentIconName } from "../../icon-names.generated.js";
import { currentName } from "../contract/current-name.js";
import { fillFromPack } from "../delivery/from-pack.js";
import { cacheEntry, hasGlyph, type GlyphState } from "../glyphs/glyph-cache.js";
import { ensureGlyph } from "../loading/load-glyph.js";
import { glyphContent } from "./glyph-content.js";
import { GlyphWatcher } from "./glyph-watcher.js";
import type { IconProps } from "./icon-props.js";
import { PendingGlyph } from "./pending-glyph.js";
import { renderSvg } from "./render-svg.js";
import { stringRenderState } from "./string-render-state.js";
import { UnknownName } from "./unknown-name.js";
import { WithServerDrawing, type ServerDrawing } from "./with-server-drawing.js";

/** What an icon remembers of its first render. */
interface Mount {
  hadGlyph: boolean;
}

/** A new state that says the same, which makes the icon render again. */
const copyOf = (mount: Mount): Mount => ({ ...mount });

function renderIcon(
  props: IconProps,
  ref: Ref<SVGSVGElement>,
  name: CurrentIconName | undefined,
  state: GlyphState,
  redraw: () => void,
  server?: ServerDrawing,
): ReactElement {
  if (!name) return renderSvg(props, ref, name, <UnknownName value={props.name} />, "error");
  if (hasGlyph(state)) return renderSvg(props, ref, name, glyphContent(name, state, props));

  // Queued in the render, because a string never has a commit.
  const attempt = state === "loading" && ensureGlyph(name);
  // The boundary is inside the <svg>, which keeps its node and its box. It is there only while
  // the glyph loads: round a drawn one, streaming would hide it and hydration could blank it.
  const boundary = attempt && (
    <Suspense>
      <PendingGlyph name={name} options={props} attempt={attempt} />
    </Suspense>
  );
  const shownState = server ? server === "first" && stringRenderState(name) : state;
  // React looks through the fragment, so the <svg> is the same node with it and without.
  return (
    <>
      {renderSvg(props, ref, name, boundary, shownState, server)}
      <GlyphWatcher name={name} seen={state} onChange={redraw} />
    </>
  );
}

function LazyIcon(props: IconProps, ref: Ref<SVGSVGElement>): ReactElement {
  const name = currentName(props.name);
  const state = name ? cacheEntry(name).state : "error";
  const [mount, redraw] = useReducer(copyOf, { hadGlyph: hasGlyph(state) });
  if (mount.hadGlyph) return renderIcon(props, ref, name, state, redraw);
  // Only an icon that mounted without its glyph can hold a server's drawing, and pays for the hooks.
  return (
    <WithServerDrawing name={name}>
      {(server) => renderIcon(props, ref, name, state, redraw, server)}
    </WithServerDrawing>
  );
}

function createIcon(): NamedExoticComponent<IconProps & RefAttributes<SVGSVGElement>> {
  // Pages and their workers have a `location`. This is a server that was bundled with a browser's
  // conditions, as Vite's `webworker` target is, and it needs every glyph before its first request.
  if (typeof location === "undefined") fillFromPack().catch(console.error);

  // From React 19 the ref comes among the props, and `memo` of a plain function is one fiber, not two.
  return version.startsWith("18.")
    ? memo(forwardRef(LazyIcon))
    : memo(function Icon(props) {
        return LazyIcon(props, null);
      });
}

/**
 * Draws the icon for a name, and fetches its glyph unless `preload` already has.
 *
 * @example
 * <button aria-label="Delete">
 *   <Icon name="delete" size="md" tone="danger" />
 * </button>
 */
export const Icon = /* @__PURE__ */ createIcon();
