import type { ReactNode } from "react";
import type { IconType } from "react-icons";
import { HiCommandLine } from "react-icons/hi2";
import { SiX } from "react-icons/si";
import { TbCheck, TbX } from "react-icons/tb";

function Slot({ icon: Slotted }: { icon: IconType | ReactNode }) {
  return typeof Slotted === "function" ? <Slotted width={5} color="red" /> : Slotted;
}

export default {
  called: TbCheck({ size: 36 }),
  "told from an element": [TbX, <TbX />, SiX].map((it, key) => <Slot key={key} icon={it} />),
  solid: <HiCommandLine size={40} fill="red" />,
  "colour beside a style": <TbX color="red" style={{ margin: 4 }} className="text-blue" />,
  tags: [<TbCheck key={1} />, <TbX key={2} />, <TbX key={3} strokeWidth={1} />],
};
