import {
  ArrowShuffleFilled,
  ArrowShuffleRegular,
} from "@fluentui/react-icons/headless/svg/arrow-shuffle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowShuffleRegular,
  filled: ArrowShuffleFilled,
  meaning: "Play or arrange items in random order.",
  category: "media",
  keywords: ["random", "mix", "randomize"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Shuffle"],
    "@mui/icons-material": ["Shuffle"],
    "@tabler/icons-react": ["IconArrowsShuffle"],
  },
} satisfies IconDefinition;
