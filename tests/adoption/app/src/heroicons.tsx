import { ArrowLeftIcon, HeartIcon, XMarkIcon } from "@heroicons/react/24/outline";
import { HeartIcon as SolidHeartIcon } from "@heroicons/react/24/solid";
import { HeartIcon as MiniHeartIcon } from "@heroicons/react/20/solid";
import CheckIcon from "@heroicons/react/16/solid/CheckIcon";

export default {
  "height from CSS": <ArrowLeftIcon className="h-6" />,
  "width alone": <XMarkIcon width={40} strokeWidth={3} />,
  "three hearts": [HeartIcon, SolidHeartIcon, MiniHeartIcon].map((Heart, key) => (
    <Heart key={key} className="size-10 text-blue" />
  )),
  filled: <HeartIcon className="size-10 fill-current" />,
  slot: <CheckIcon className="slotted" />,
};
