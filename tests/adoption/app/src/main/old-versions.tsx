import { IconCopy, IconHeartFilled, IconSearch } from "@tabler/icons-react";
import { Star } from "phosphor-react";

export default {
  "Tabler 2": [
    <IconCopy key={1} stroke={1} />,
    <IconSearch key={2} color="red" />,
    <IconHeartFilled key={3} color="red" />,
  ],
  "Tabler 2 as values": [IconCopy, IconHeartFilled].map((Glyph, key) => (
    <Glyph key={key} color="red" stroke={1} />
  )),
  "Phosphor 1": <Star size={40} strokeWidth={2} color="red" />,
};
