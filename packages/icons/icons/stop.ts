import { StopFilled, StopRegular } from "@fluentui/react-icons/headless/svg/stop";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: StopRegular,
  filled: StopFilled,
  meaning: "End playback or a job without keeping its position; `pause` keeps it.",
  category: "media",
  keywords: ["halt", "end", "terminate"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["RecordStop"],
    "lucide-react": ["CircleStop", "StopCircle"],
    "@mui/icons-material": ["Stop", "StopCircle"],
    "@tabler/icons-react": ["IconPlayerStop"],
  },
} satisfies IconDefinition;
