import { PinOffFilled, PinOffRegular } from "@fluentui/react-icons/headless/svg/pin-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PinOffRegular,
  filled: PinOffFilled,
  meaning: "Release a pinned item to its usual place.",
  category: "actions",
  keywords: ["thumbtack", "unstick", "release"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["PinOff"],
    "@tabler/icons-react": ["IconPinnedOff"],
  },
} satisfies IconDefinition;
