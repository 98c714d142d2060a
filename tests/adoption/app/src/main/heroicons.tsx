import { BellIcon } from "@heroicons/react/24/outline";
import { BellIcon as MiniBell } from "@heroicons/react/20/solid";
import { BellIcon as MicroBell } from "@heroicons/react/16/solid";

export default {
  sizes: [
    <BellIcon key={1} className="size-10" />,
    <MiniBell key={2} className="size-10" />,
    <MicroBell key={3} className="size-10 starred-solid" />,
  ],
  "a height alone": <MiniBell className="h-6" />,
};
