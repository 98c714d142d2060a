import { MegaphoneFilled, MegaphoneRegular } from "@fluentui/react-icons/headless/svg/megaphone";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MegaphoneRegular,
  filled: MegaphoneFilled,
  meaning: "Broadcast news to many people, or stand for a campaign.",
  category: "communication",
  keywords: ["megaphone", "campaign", "marketing", "what's new"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MegaphoneLoud"],
    "lucide-react": ["Megaphone"],
    "@mui/icons-material": ["Campaign", "Announcement"],
    "@tabler/icons-react": ["IconSpeakerphone"],
  },
} satisfies IconDefinition;
