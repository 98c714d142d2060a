import {
  forwardRef,
  memo,
  Suspense,
  version,
  type NamedExoticComponent,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from "react";
import { currentName } from "../contract/current-name.js";
import type { CurrentIconName } from "../../icon-names.generated.js";
import { cacheEntry } from "../glyphs/glyph-cache.js";
import { ensureGlyph } from "../glyphs/load-glyph.js";
import { glyphContent } from "./glyph-content.js";
import type { IconProps } from "./icon-props.js";
import { renderSvg, SERVER_CONTENT } from "./render-svg.js";
import { UnknownName } from "./unknown-name.js";
import { useGlyph } from "./use-glyph.js";

/** Starts the fetch during render, without waiting for a commit, and suspends on it. */
function PendingGlyph({ name }: { name: CurrentIconName }): null {
  const attempt = cacheEntry(name).state === "loading" && ensureGlyph(name);
  // Thrown rather than passed to `use`, which React 18 lacks.
  if (attempt) throw attempt;
  return null;
}

function LazyIcon(props: IconProps, ref: Ref<SVGSVGElement>): ReactElement {
  const name = currentName(props.name);
  const state = useGlyph(name);

  if (!name) return renderSvg(props, ref, name, <UnknownName value={props.name} />, "error");
  if (state === "server") return renderSvg(props, ref, name, SERVER_CONTENT);
  if (state === "error") return renderSvg(props, ref, name, null, state);
  if (state === "loading") {
    // Only a missing glyph gets a boundary: one round a loaded glyph lets streaming move it and
    // hydration blank it. The key makes it new for each name, and a new one holds no transition.
    const pending = (
      <Suspense key={name} fallback={null}>
        <PendingGlyph name={name} />
      </Suspense>
    );
    return renderSvg(props, ref, name, pending, state);
  }
  return renderSvg(props, ref, name, glyphContent(name, state, props));
}

// From React 19 the ref comes among the props, and `memo` of a plain function is one fiber, not two.
function memoized(): NamedExoticComponent<IconProps & RefAttributes<SVGSVGElement>> {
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
export const Icon = /* @__PURE__ */ memoized();
