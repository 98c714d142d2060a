import {
  ClipboardTaskFilled,
  ClipboardTaskRegular,
} from "@fluentui/react-icons/headless/svg/clipboard-task";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ClipboardTaskRegular,
  filled: ClipboardTaskFilled,
  meaning: "Stand for one piece of work to be done; `task-list` is a set of them.",
  category: "data",
  keywords: ["to do", "assignment", "job", "work item"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ClipboardCheckmark", "ClipboardTaskAdd"],
    "lucide-react": ["ClipboardCheck"],
    "@mui/icons-material": ["Task", "Assignment", "AssignmentTurnedIn"],
    "@tabler/icons-react": ["IconClipboardCheck"],
  },
} satisfies IconDefinition;
