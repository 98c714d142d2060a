import {
  createElement,
  forwardRef,
  type ElementType,
  type ForwardRefExoticComponent,
  type ReactElement,
} from "react";
import { canvas } from "../../generated/canvas.js";
import { emulation } from "../../generated/emulation.js";
import type { IconName } from "../../icon-names.generated.js";
import type { IconProps } from "../icon/icon-props.js";
import type { IconComponentProps, IconDefaults } from "./component-props.js";
import { iconPropsFor, type GivenProps } from "./icon-props-for.js";

export interface IconComponentFactory {
  /**
   * A component that draws one name, for places that take a component. Equal calls give the same
   * one, so it may be called while rendering and compared.
   *
   * @example
   * <MenuItem icon={iconComponent("delete", { size: 24 })} />
   */
  (
    name: IconName,
    defaults?: IconDefaults & { wrapper?: never },
  ): ForwardRefExoticComponent<IconComponentProps<string | number>>;
  /**
   * With MUI's `SvgIcon` as its `wrapper`, the component takes that one's props and styles.
   *
   * @example
   * const DeleteIcon = iconComponent("delete", { wrapper: SvgIcon });
   */
  <Wrapper extends ElementType>(
    name: IconName,
    defaults: IconDefaults & { wrapper: Wrapper },
  ): Wrapper;
}

type Defaults = IconDefaults & { wrapper?: ElementType };

/** Puts `<Icon>` into a wrapper such as `SvgIcon`. */
export type Wrap = (
  Icon: ElementType,
  wrapper: ElementType,
  icon: IconProps,
  props: object,
) => ReactElement;

export const wrapAsComponent: Wrap = (Icon, wrapper, icon, props) =>
  createElement(wrapper, {
    component: Icon,
    inheritViewBox: true,
    baseline: true,
    // The wrapper makes a child of it, which <Icon> draws only on a canvas.
    [canvas ? "aria-label" : "title"]: Reflect.get(props, "titleAccess"),
    ...icon,
    ...props,
    name: icon.name,
  });

/** A Server Component cannot hand a component to the client, so the wrapper gets an element. */
export const wrapAsChild: Wrap = (Icon, wrapper, { name, variant, mirror, ...defaults }, props) =>
  createElement(
    wrapper,
    { ...defaults, ...props },
    // SvgIcon would take the place of a child that is an <svg>, and lose its own class.
    createElement("g", null, createElement(Icon, { name, variant, mirror, size: "100%" })),
  );

/** Makes `iconComponent` for one build's `<Icon>`. */
export function componentFactory(Icon: ElementType, wrap: Wrap): IconComponentFactory {
  const made = new Map<unknown, Map<string, ElementType>>();

  function create(name: IconName, { wrapper, ...defaults }: Defaults): ElementType {
    if (emulation && !wrapper) return emulation(Icon, name, defaults);
    const component = forwardRef<SVGSVGElement, GivenProps>((props, ref) =>
      wrapper
        ? wrap(Icon, wrapper, { ...defaults, name }, { ...props, ref })
        : createElement(Icon, { ...iconPropsFor(defaults, props), name, ref }),
    );
    component.displayName = `Icon(${name})`;
    // MUI's components recognise an icon among their children by this.
    return wrapper ? Object.assign(component, { muiName: Object(wrapper).muiName }) : component;
  }

  function iconComponent(name: IconName, all: Defaults = {}): ElementType {
    const { wrapper, ...defaults } = all;
    // Handlers and objects cannot be compared by their text.
    if (Object.values(defaults).some((value) => Object(value) === value)) return create(name, all);
    const key = JSON.stringify([name, Object.entries(defaults).sort()]);
    const siblings = made.get(wrapper) ?? new Map<string, ElementType>();
    const component = siblings.get(key) ?? create(name, all);
    made.set(wrapper, siblings.set(key, component));
    return component;
  }
  // Which overload applies depends on `wrapper`, which one signature cannot say.
  return iconComponent as IconComponentFactory;
}
