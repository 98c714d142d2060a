import {
  ChevronDoubleRightFilled,
  ChevronDoubleRightRegular,
} from "@fluentui/react-icons/headless/svg/chevron-double-right";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronDoubleRightRegular,
  filled: ChevronDoubleRightFilled,
  meaning: "Jump to the last page or move every item across; `chevron-right` takes one step.",
  category: "arrows",
  keywords: ["last page", "end", "pagination"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowNext"],
    "lucide-react": ["ChevronsRight", "ChevronLast"],
    "@mui/icons-material": ["KeyboardDoubleArrowRight", "LastPage"],
    "@tabler/icons-react": ["IconChevronsRight"],
  },
} satisfies IconDefinition;
