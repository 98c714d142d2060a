import { AlertFilled, AlertRegular } from "@fluentui/react-icons/headless/svg/alert";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AlertRegular,
  filled: AlertFilled,
  meaning: "Open notifications or subscribe to them; use `warning` for a risk.",
  category: "communication",
  keywords: ["bell", "alert", "reminder", "subscribe"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AlertOn", "AlertBadge", "ServiceBell"],
    "lucide-react": ["Bell", "BellRing", "BellDot"],
    "@mui/icons-material": ["Notifications", "NotificationsNone", "NotificationsActive"],
    "@tabler/icons-react": ["IconBell", "IconBellRinging"],
  },
} satisfies IconDefinition;
