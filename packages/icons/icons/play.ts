import { PlayFilled, PlayRegular } from "@fluentui/react-icons/headless/svg/play";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PlayRegular,
  filled: PlayFilled,
  meaning: "Start or resume playback; `run` executes a job.",
  category: "media",
  keywords: ["start", "resume", "watch", "listen"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Play"],
    "@mui/icons-material": ["PlayArrow"],
    "@tabler/icons-react": ["IconPlayerPlay"],
  },
} satisfies IconDefinition;
