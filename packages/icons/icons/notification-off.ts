import { AlertOffFilled, AlertOffRegular } from "@fluentui/react-icons/headless/svg/alert-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AlertOffRegular,
  filled: AlertOffFilled,
  meaning: "Silence notifications, or show that they are silenced.",
  category: "communication",
  keywords: ["bell", "mute", "do not disturb", "unsubscribe"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AlertSnooze"],
    "lucide-react": ["BellOff"],
    "@mui/icons-material": ["NotificationsOff"],
    "@tabler/icons-react": ["IconBellOff"],
  },
} satisfies IconDefinition;
