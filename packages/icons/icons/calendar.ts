import { CalendarFilled, CalendarRegular } from "@fluentui/react-icons/headless/svg/calendar";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CalendarRegular,
  filled: CalendarFilled,
  meaning: "Open a calendar or pick a date; `schedule` sets when something will happen.",
  category: "time",
  keywords: ["date", "month", "day", "agenda"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": [
      "CalendarLtr",
      "CalendarRtl",
      "CalendarDate",
      "CalendarMonth",
      "CalendarToday",
      "CalendarEmpty",
      "CalendarDay",
      "CalendarAgenda",
    ],
    "lucide-react": ["Calendar", "CalendarDays"],
    "@mui/icons-material": ["CalendarMonth", "CalendarToday", "Event", "DateRange", "Today"],
    "@tabler/icons-react": ["IconCalendar", "IconCalendarEvent", "IconCalendarMonth"],
  },
} satisfies IconDefinition;
