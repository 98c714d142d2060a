import type { ReactElement, ReactNode, Ref, SVGProps } from "react";
import { jsx } from "react/jsx-runtime";
import { canvas } from "../../generated/canvas.js";
import { GRID } from "../glyphs/glyph.js";
import type { IconProps } from "./icon-props.js";
import type { ServerDrawing } from "./with-server-drawing.js";
import { fitsAttribute, sizeLength } from "./size-length.js";

const SIDE = canvas ? canvas.grid : GRID;
const VIEW_BOX = `0 0 ${SIDE} ${SIDE}`;
const CLASS = canvas ? canvas.className : "ic-icon";

// React neither hydrates nor touches the children of an element with this prop. It is one constant
// object so that no update writes `innerHTML`, which would blank the glyph and break Trusted Types.
const UNTOUCHED = { __html: "" };

// Inside another drawing, such as a chart, an <svg> has no box to take the pointer. This is one.
const POINTER_TARGET = <rect width={SIDE} height={SIDE} fill="#000" stroke="none" opacity={0} />;

function hasText(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}

/**
 * The one `<svg>` of every build, so that server and browser markup cannot drift apart. With
 * `server`, it keeps whatever children the server gave it, in place of `content`.
 */
export function renderSvg(
  props: IconProps,
  ref: Ref<SVGSVGElement>,
  currentName: string | undefined,
  content: ReactNode,
  state?: false | { toString(): string },
  server?: ServerDrawing,
): ReactElement {
  /* eslint-disable @typescript-eslint/no-unused-vars -- those that pick a drawing are no attributes */
  const {
    name,
    size = canvas?.size,
    opticalSize,
    variant,
    tone,
    title,
    className,
    mirror,
    baseline = canvas?.baseline,
    inheritPaint,
    ...rest
  } = props;
  /* eslint-enable @typescript-eslint/no-unused-vars */
  const hasTitle = hasText(title);
  const isLabelled = hasTitle || hasText(rest["aria-label"]) || hasText(rest["aria-labelledby"]);

  // `rest` is a fresh object, and filling it in is cheaper than spreading it into another.
  const svg: SVGProps<SVGSVGElement> & Record<string, unknown> = rest;
  svg.xmlns ??= "http://www.w3.org/2000/svg";
  svg.viewBox ??= VIEW_BOX;
  if (size !== "auto") {
    const length = sizeLength(size);
    const needsStyle = !fitsAttribute(length);
    svg.width ??= needsStyle ? "1em" : length;
    svg.height ??= needsStyle ? "1em" : length;
    if (needsStyle) svg.style = { width: length, height: length, ...svg.style };
  }
  if (canvas) {
    // The stylesheet's variable gives way to the prop.
    if (svg.strokeWidth != null) svg["data-icon-stroke"] = "";
    if (inheritPaint) svg.fill ??= "none";
    for (const key in canvas.props) svg[key] ??= canvas.props[key];
    if (canvas.align && !props.baseline) svg.style = { verticalAlign: canvas.align, ...svg.style };
  }
  svg.fill ??= inheritPaint ? "none" : "currentColor";
  if (inheritPaint) svg.stroke ??= "currentColor";
  svg.className = className ? `${CLASS} ${className}` : CLASS;
  // The stylesheet goes by the name, so that moves aside when the caller has a use for `data-icon`.
  svg[svg["data-icon"] == null ? "data-icon" : "data-icon-name"] =
    currentName ?? (typeof name === "string" ? name : "");
  if (state) svg["data-icon-state"] ??= state;
  if (tone && tone !== "inherit") svg["data-icon-tone"] ??= tone;
  if (mirror === false) svg["data-icon-mirror"] = false;
  if (baseline) svg["data-icon-baseline"] = "";
  if (isLabelled) svg.role ??= "img";
  else svg["aria-hidden"] ??= true;
  if (ref) svg.ref = ref;

  if (server) {
    svg.children = undefined;
    svg.dangerouslySetInnerHTML = UNTOUCHED;
    svg.suppressHydrationWarning = true;
  } else {
    const isPlaced = (svg.x ?? svg.y) != null;
    // A provider's icon draws its children after its own shapes.
    const children = canvas && svg.children;
    svg.children =
      hasTitle || isPlaced || children ? (
        <>
          {hasTitle && <title>{title}</title>}
          {isPlaced && POINTER_TARGET}
          {content}
          {children}
        </>
      ) : (
        content
      );
  }
  // A spread in JSX would copy the props once more.
  return jsx("svg", svg);
}
