import { Speaker2Filled, Speaker2Regular } from "@fluentui/react-icons/headless/svg/speaker";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: Speaker2Regular,
  filled: Speaker2Filled,
  meaning: "Adjust the sound level, or show that sound is on.",
  category: "media",
  keywords: ["speaker", "sound", "audio", "loud", "unmute"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Speaker1", "Speaker0"],
    "lucide-react": ["Volume2", "Volume1", "Volume"],
    "@mui/icons-material": ["VolumeUp", "VolumeDown"],
    "@tabler/icons-react": ["IconVolume", "IconVolume2"],
  },
} satisfies IconDefinition;
