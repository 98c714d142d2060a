import {
  GridKanbanFilled,
  GridKanbanRegular,
} from "@fluentui/react-icons/headless/svg/grid-kanban";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: GridKanbanRegular,
  filled: GridKanbanFilled,
  meaning: "Show work as cards in columns by stage.",
  category: "data",
  keywords: ["board", "swimlanes", "sprint", "columns"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["SquareKanban", "Kanban", "KanbanSquare"],
    "@mui/icons-material": ["ViewKanban"],
    "@tabler/icons-react": ["IconLayoutKanban"],
  },
} satisfies IconDefinition;
