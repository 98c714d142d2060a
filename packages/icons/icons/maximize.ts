import {
  ArrowMaximizeFilled,
  ArrowMaximizeRegular,
} from "@fluentui/react-icons/headless/svg/arrow-maximize";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowMaximizeRegular,
  filled: ArrowMaximizeFilled,
  meaning: "Enlarge a pane or card within the app; `fullscreen` takes the whole display.",
  category: "layout",
  keywords: ["enlarge", "grow", "bigger", "diagonal"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Maximize2"],
    "@mui/icons-material": ["OpenInFull"],
    "@tabler/icons-react": ["IconArrowsDiagonal"],
  },
} satisfies IconDefinition;
