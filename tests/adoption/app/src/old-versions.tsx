import { HeartIcon, XIcon } from "@heroicons/react/outline";
import { HeartIcon as SolidHeartIcon } from "@heroicons/react/solid";
import { Edit, Star, Trash2 } from "lucide-react";

export default {
  "Heroicons 1": [XIcon, HeartIcon, SolidHeartIcon].map((Glyph, key) => (
    <Glyph key={key} className="size-10" />
  )),
  "Lucide 0.263": [
    <Edit key={1} size={40} />,
    <Trash2 key={2} strokeWidth={1} />,
    <Star key={3} fill="gold" />,
  ],
};
