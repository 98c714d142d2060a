import { MicFilled, MicRegular } from "@fluentui/react-icons/headless/svg/mic";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MicRegular,
  filled: MicFilled,
  meaning: "Speak to the app or to a call, or show that the microphone is on.",
  category: "media",
  keywords: ["mic", "voice", "dictate", "speech"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MicRecord", "MicSparkle"],
    "lucide-react": ["Mic"],
    "@mui/icons-material": ["Mic", "MicNone", "KeyboardVoice"],
    "@tabler/icons-react": ["IconMicrophone"],
  },
} satisfies IconDefinition;
