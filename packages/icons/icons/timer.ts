import { TimerFilled, TimerRegular } from "@fluentui/react-icons/headless/svg/timer";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TimerRegular,
  filled: TimerFilled,
  meaning: "Measure a duration or count down to a limit.",
  category: "time",
  keywords: ["stopwatch", "countdown", "duration", "timeout"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ClockAlarm"],
    "lucide-react": ["Timer", "AlarmClock"],
    "@mui/icons-material": ["Timer", "Alarm"],
    "@tabler/icons-react": ["IconStopwatch", "IconAlarm"],
  },
} satisfies IconDefinition;
