import { cloneElement, type ReactElement } from "react";
import { IconBell, IconCopy, IconSearch, IconStarFilled } from "@tabler/icons-react";

const Thin = ({ icon }: { icon: ReactElement<object> }) => cloneElement(icon, { stroke: 1 });
const Field = ({ children }: { children: ReactElement<object> }) =>
  cloneElement(children, { name: "email" });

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
