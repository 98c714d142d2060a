import { cloneElement, type ReactElement } from "react";
import { IconBell, IconCopy, IconSearch, IconStarFilled } from "@tabler/icons-react";

type Handed = ReactElement<{ stroke: number; name: string }>;

const Thin = ({ icon }: { icon: Handed }) => cloneElement(icon, { stroke: 1 });
const Field = ({ children }: { children: Handed }) => cloneElement(children, { name: "email" });

export default {
  "a cloned width": <Thin icon={<IconBell size={40} />} />,
  "a cloned name": (
    <Field>
      <IconCopy />
    </Field>
  ),
  "open lines": <IconSearch size={40} />,
  "a solid glyph's colour": <IconStarFilled size={40} color="red" />,
  "a solid glyph's class": <IconStarFilled size={40} className="starred-solid" />,
};
