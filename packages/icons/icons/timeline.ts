import { TimelineFilled, TimelineRegular } from "@fluentui/react-icons/headless/svg/timeline";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TimelineRegular,
  filled: TimelineFilled,
  meaning: "Lay events or phases out along time.",
  category: "time",
  keywords: ["gantt", "roadmap", "chronology"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["GanttChart"],
    "lucide-react": ["ChartGantt"],
    "@mui/icons-material": ["Timeline", "ViewTimeline"],
    "@tabler/icons-react": ["IconTimeline", "IconTimelineEvent"],
  },
} satisfies IconDefinition;
