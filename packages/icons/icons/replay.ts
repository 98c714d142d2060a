import { ReplayFilled, ReplayRegular } from "@fluentui/react-icons/headless/svg/replay";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ReplayRegular,
  filled: ReplayFilled,
  meaning: "Play or run something once more from its start; `repeat` loops it.",
  category: "media",
  keywords: ["again", "rerun", "restart", "resubmit"],
  since: "1.0.0",
  equivalents: {
    "@mui/icons-material": ["Replay"],
  },
} satisfies IconDefinition;
