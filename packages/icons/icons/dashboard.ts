import { BoardFilled, BoardRegular } from "@fluentui/react-icons/headless/svg/board";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BoardRegular,
  filled: BoardFilled,
  meaning: "Open an overview made of tiles or widgets.",
  category: "navigation",
  keywords: ["overview", "widgets", "tiles", "summary"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BoardSplit", "Glance", "GlanceHorizontal"],
    "lucide-react": ["LayoutDashboard"],
    "@mui/icons-material": ["Dashboard", "SpaceDashboard"],
    "@tabler/icons-react": ["IconLayoutDashboard"],
  },
} satisfies IconDefinition;
