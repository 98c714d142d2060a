import { PauseFilled, PauseRegular } from "@fluentui/react-icons/headless/svg/pause";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PauseRegular,
  filled: PauseFilled,
  meaning: "Halt playback or a job so that it can resume from the same point.",
  category: "media",
  keywords: ["hold", "suspend", "break"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PauseCircle"],
    "lucide-react": ["Pause", "CirclePause", "PauseCircle"],
    "@mui/icons-material": ["Pause", "PauseCircle"],
    "@tabler/icons-react": ["IconPlayerPause"],
  },
} satisfies IconDefinition;
