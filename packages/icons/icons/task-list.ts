import {
  TaskListLtrFilled,
  TaskListLtrRegular,
} from "@fluentui/react-icons/headless/svg/task-list-ltr";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TaskListLtrRegular,
  filled: TaskListLtrFilled,
  meaning: "Open a checklist of things to do.",
  category: "data",
  keywords: ["to do", "checklist", "backlog", "steps"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": [
      "TaskListSquareLtr",
      "TaskListAdd",
      "ClipboardTaskListLtr",
      "ClipboardBulletListLtr",
      "TasksApp",
    ],
    "lucide-react": ["ListChecks", "ListTodo", "ClipboardList"],
    "@mui/icons-material": ["Checklist", "FactCheck"],
    "@tabler/icons-react": ["IconListCheck", "IconChecklist", "IconClipboardList"],
  },
} satisfies IconDefinition;
