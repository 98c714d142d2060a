import { Icon, parseIconName, type IconProps } from "@icon-contract/icons";
import type { ReactElement } from "react";

interface BackendIconProps extends Pick<IconProps, "tone" | "variant"> {
  /** The `icon` field of a DTO, whatever it holds. */
  value: unknown;
  size: number;
}

/** A missing or unknown name leaves a box of the same size, so that the labels still line up. */
export function BackendIcon({ value, size, tone, variant }: BackendIconProps): ReactElement {
  const name = parseIconName(value);
  if (!name) return <span className="no-icon" style={{ width: size, height: size }} />;
  return <Icon name={name} size={size} tone={tone} variant={variant} />;
}
