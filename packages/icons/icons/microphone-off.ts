import { MicOffFilled, MicOffRegular } from "@fluentui/react-icons/headless/svg/mic-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MicOffRegular,
  filled: MicOffFilled,
  meaning: "Mute your own voice, or show that it is muted.",
  category: "media",
  keywords: ["mic", "mute", "silence"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MicProhibited"],
    "lucide-react": ["MicOff"],
    "@mui/icons-material": ["MicOff"],
    "@tabler/icons-react": ["IconMicrophoneOff"],
  },
} satisfies IconDefinition;
