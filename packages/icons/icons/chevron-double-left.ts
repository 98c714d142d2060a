import {
  ChevronDoubleLeftFilled,
  ChevronDoubleLeftRegular,
} from "@fluentui/react-icons/headless/svg/chevron-double-left";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronDoubleLeftRegular,
  filled: ChevronDoubleLeftFilled,
  meaning: "Jump to the first page or move every item back; `chevron-left` takes one step.",
  category: "arrows",
  keywords: ["first page", "start", "pagination"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowPrevious"],
    "lucide-react": ["ChevronsLeft", "ChevronFirst"],
    "@mui/icons-material": ["KeyboardDoubleArrowLeft", "FirstPage"],
    "@tabler/icons-react": ["IconChevronsLeft"],
  },
} satisfies IconDefinition;
