import * as Outline from "@heroicons/react/24/outline";
import * as Phosphor from "@phosphor-icons/react";
import * as Octicons from "@primer/octicons-react";
import * as Radix from "@radix-ui/react-icons";
import { icons } from "@tabler/icons-react";
import * as Fa from "react-icons/fa6";

function from(table: object) {
  return function Stored({ name, ...props }: { name: string; [prop: string]: unknown }) {
    const Glyph = Reflect.get(table, name);
    return Glyph ? <Glyph {...props} /> : null;
  };
}

export const Tabler = from(icons);
export const Hero = from(Outline);
export const Octicon = from(Octicons);
export const RadixIcon = from(Radix);
export const Awesome = from(Fa);

export const storedWeight = (text: string) => text as Phosphor.IconWeight;

export function Weighted({ name, ...props }: Phosphor.IconProps & { name: string }) {
  const Glyph = Phosphor[name as keyof typeof Phosphor] as Phosphor.Icon | undefined;
  return Glyph ? <Glyph {...props} /> : null;
}
