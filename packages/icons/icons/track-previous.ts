import { PreviousFilled, PreviousRegular } from "@fluentui/react-icons/headless/svg/previous";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PreviousRegular,
  filled: PreviousFilled,
  meaning: "Skip to the previous track or clip; use `chevron-left` for pages.",
  category: "media",
  keywords: ["skip", "back", "rewind"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Rewind"],
    "lucide-react": ["SkipBack", "Rewind"],
    "@mui/icons-material": ["SkipPrevious", "FastRewind"],
    "@tabler/icons-react": ["IconPlayerSkipBack", "IconPlayerTrackPrev"],
  },
} satisfies IconDefinition;
