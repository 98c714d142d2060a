import {
  CalendarAddFilled,
  CalendarAddRegular,
} from "@fluentui/react-icons/headless/svg/calendar-add";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CalendarAddRegular,
  filled: CalendarAddFilled,
  meaning: "Create an event or put one in a calendar.",
  category: "time",
  keywords: ["new event", "appointment", "meeting", "book"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CalendarPlus"],
    "@mui/icons-material": ["EditCalendar"],
    "@tabler/icons-react": ["IconCalendarPlus"],
  },
} satisfies IconDefinition;
