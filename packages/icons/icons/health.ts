import {
  HeartPulseFilled,
  HeartPulseRegular,
} from "@fluentui/react-icons/headless/svg/heart-pulse";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: HeartPulseRegular,
  filled: HeartPulseFilled,
  meaning: "Show how well a service or person is doing; `activity` shows what is happening.",
  category: "status",
  keywords: ["heartbeat", "uptime", "vitals", "diagnostics"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["HeartPulse"],
    "@mui/icons-material": ["MonitorHeart"],
    "@tabler/icons-react": ["IconHeartbeat"],
  },
} satisfies IconDefinition;
