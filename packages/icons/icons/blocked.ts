import { ProhibitedFilled, ProhibitedRegular } from "@fluentui/react-icons/headless/svg/prohibited";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ProhibitedRegular,
  filled: ProhibitedFilled,
  meaning: "Show that something is forbidden, or ban a user or item.",
  category: "status",
  keywords: ["ban", "forbidden", "denied", "prohibited"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PresenceBlocked"],
    "lucide-react": ["Ban"],
    "@mui/icons-material": ["Block", "DoNotDisturb", "NotInterested"],
    "@tabler/icons-react": ["IconBan", "IconForbid"],
  },
} satisfies IconDefinition;
