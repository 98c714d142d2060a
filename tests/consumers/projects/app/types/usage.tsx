import "@icon-contract/icons/eager";
import "@icon-contract/icons/eager/search";
import "@icon-contract/icons/styles.css";
import { Icon, onIconError, preload, type IconProps } from "@icon-contract/icons";
import { searchIcons } from "@icon-contract/icons/catalog";
import { iconNames, parseIconName, type IconName } from "@icon-contract/icons/contract";
import { createRef } from "react";

const props: IconProps = { name: parseIconName("SIGN_OUT") ?? iconNames[0], size: "md" };

export const valid = <Icon {...props} ref={createRef<SVGSVGElement>()} variant="auto" />;
export const loaded: Promise<IconName[]> = preload(["add"]).then((result) => result.loaded);
export const stop: () => void = onIconError(({ reason }) => reason.length);

// Each of these would compile if the types had quietly resolved to `any`.
// @ts-expect-error -- not a name
export const wrongName = <Icon name="no such icon" />;
// @ts-expect-error -- not the element that the ref gets
export const wrongRef = <Icon name="add" ref={createRef<HTMLInputElement>()} />;
// @ts-expect-error -- may be undefined
export const unchecked: IconName = parseIconName("add");
// @ts-expect-error -- a query is text
export const wrongQuery = searchIcons(1);
