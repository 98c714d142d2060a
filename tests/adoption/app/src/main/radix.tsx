import { BellIcon, HeartFilledIcon, HeartIcon } from "@radix-ui/react-icons";
import { Star } from "lucide-react";

export default {
  "another provider's lines": [
    <Star key={1} className="text-blue other" />,
    <Star key={2} fill="red" />,
  ],
  "a fill from outside": (
    <span className="outside">
      <style>{".outside svg { fill: red }"}</style>
      <BellIcon />
    </span>
  ),
  "a colour for a value": [HeartIcon, HeartFilledIcon].map((Heart, key) => (
    <Heart key={key} color="red" className="text-blue" />
  )),
  "a fill class, and an outline": (
    <BellIcon className="starred-solid" stroke="blue" width={40} height={40} />
  ),
  "a fill that it ignores": <BellIcon fill="red" />,
};
