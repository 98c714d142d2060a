import { NextFilled, NextRegular } from "@fluentui/react-icons/headless/svg/next";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: NextRegular,
  filled: NextFilled,
  meaning: "Skip to the next track or clip; use `chevron-right` for pages.",
  category: "media",
  keywords: ["skip", "forward", "advance"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["FastForward"],
    "lucide-react": ["SkipForward", "FastForward"],
    "@mui/icons-material": ["SkipNext", "FastForward"],
    "@tabler/icons-react": ["IconPlayerSkipForward", "IconPlayerTrackNext"],
  },
} satisfies IconDefinition;
