import { cloneElement, type ReactElement } from "react";
import { ArrowRightIcon, StarIcon } from "@phosphor-icons/react";

type Handed = ReactElement<{ weight: string }>;

const Chosen = ({ icon }: { icon: Handed }) => cloneElement(icon, { weight: "fill" });

export default {
  "a cloned weight": <Chosen icon={<StarIcon size={40} />} />,
  "a mirrored value": [ArrowRightIcon].map((Glyph, key) => (
    <Glyph key={key} mirrored color="red" />
  )),
};
