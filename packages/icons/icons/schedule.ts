import {
  CalendarClockFilled,
  CalendarClockRegular,
} from "@fluentui/react-icons/headless/svg/calendar-clock";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CalendarClockRegular,
  filled: CalendarClockFilled,
  meaning: "Set the date and time at which something will happen.",
  category: "time",
  keywords: ["plan", "recurrence", "due date", "cron"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CalendarClock"],
    "@mui/icons-material": ["PendingActions"],
    "@tabler/icons-react": ["IconCalendarTime", "IconCalendarClock"],
  },
} satisfies IconDefinition;
