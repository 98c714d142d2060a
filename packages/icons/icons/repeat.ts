import {
  ArrowRepeatAllFilled,
  ArrowRepeatAllRegular,
} from "@fluentui/react-icons/headless/svg/arrow-repeat-all";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowRepeatAllRegular,
  filled: ArrowRepeatAllFilled,
  meaning: "Loop playback, or mark something that recurs.",
  category: "media",
  keywords: ["loop", "recurring", "cycle"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowRepeat1"],
    "lucide-react": ["Repeat", "Repeat2"],
    "@mui/icons-material": ["Repeat", "Loop"],
    "@tabler/icons-react": ["IconRepeat"],
  },
} satisfies IconDefinition;
