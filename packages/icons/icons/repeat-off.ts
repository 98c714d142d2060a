import {
  ArrowRepeatAllOffFilled,
  ArrowRepeatAllOffRegular,
} from "@fluentui/react-icons/headless/svg/arrow-repeat-all-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowRepeatAllOffRegular,
  filled: ArrowRepeatAllOffFilled,
  meaning: "Show that playback or an event does not loop.",
  category: "media",
  keywords: ["no loop", "once", "single"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["RepeatOff"],
    "@tabler/icons-react": ["IconRepeatOff"],
  },
} satisfies IconDefinition;
