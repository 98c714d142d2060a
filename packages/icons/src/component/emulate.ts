import { createElement, forwardRef, Fragment, type ElementType, type ReactElement } from "react";
import { canvas } from "../../generated/canvas.js";
import type { IconDefaults } from "./component-props.js";
import { iconPropsFor, type GivenProps } from "./icon-props-for.js";
import { translateProps, type PropRules } from "./translate-props.js";

/** What the compiler knows of the provider that the config names, and of the contract's artwork. */
export interface EmulationData {
  provider?: {
    isFunction?: boolean;
    /** Whether a component that switches between two drawings is a function. */
    isPairFunction?: boolean;
    hasChildren?: boolean;
    props: PropRules;
    solidProps?: PropRules;
  };
  /** By name, then by variant and size, where a drawing's is not the name in Pascal case. */
  displayNames: Record<string, Record<string, string>>;
}

/** Makes the component for one call of `iconComponent`. */
export type Emulation = (Icon: ElementType, name: string, defaults: IconDefaults) => ElementType;

/** Lines that keep their width in pixels are thinner on the grid as the icon grows. */
function withAbsoluteWidth(props: GivenProps, defaults: IconDefaults): GivenProps {
  if (!canvas || !props.absoluteStrokeWidth || defaults.strokeGrid) return props;
  const width = Number(props.strokeWidth ?? defaults.strokeWidth ?? canvas.props.strokeWidth);
  const strokeWidth = (width * canvas.grid) / Number(props.size ?? defaults.size ?? canvas.size);
  return Number.isFinite(strokeWidth) ? { ...props, strokeWidth } : props;
}

function displayNameOf(
  { displayNames }: EmulationData,
  name: string,
  { variant, size, opticalSize }: IconDefaults,
): string {
  const own = Object.hasOwn(displayNames, name) ? displayNames[name] : undefined;
  const style = variant === "filled" ? "filled" : "";
  return (
    own?.[`${style}${opticalSize ?? size}`] ??
    own?.[style] ??
    name.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase())
  );
}

export function emulate(data: EmulationData): Emulation {
  return (Icon, name, { emulate: isWanted = true, callable, halves, filledSize, ...defaults }) => {
    const provider = isWanted ? data.provider : undefined;
    const isPair = defaults.variant === "auto";
    const rules: PropRules = {
      ...(!provider?.hasChildren && { children: "ignored" }),
      ...provider?.props,
      ...(defaults.variant === "filled" && provider?.solidProps),
    };

    function draw(given: GivenProps, own?: Partial<IconDefaults>): ReactElement {
      const props = withAbsoluteWidth(translateProps(given, rules), defaults);
      const style = defaults.style && { style: { ...defaults.style, ...props.style } };
      return createElement(Icon, { ...iconPropsFor(defaults, props), ...style, ...own, name });
    }

    function drawHalf(given: GivenProps, half: "regular" | "filled"): ReactElement {
      const isShown = (half === "filled") === Boolean(given.filled);
      return draw(given, {
        variant: isPair ? half : defaults.variant,
        className: `${halves}-${half} ${given.className ?? ""}`.trim(),
        display: isShown ? given.display : "none",
        ...(half === "filled" && filledSize !== undefined && { size: filledSize }),
      });
    }

    function Plain(given: GivenProps = {}): ReactElement {
      return halves
        ? createElement(Fragment, null, drawHalf(given, "filled"), drawHalf(given, "regular"))
        : draw(given);
    }

    if (callable ?? (halves || provider?.isFunction || (isPair && provider?.isPairFunction))) {
      return Plain;
    }
    const component = forwardRef<SVGSVGElement, GivenProps>((given, ref) =>
      Plain({ ...given, ref }),
    );
    component.displayName = displayNameOf(data, name, defaults);
    return component;
  };
}
