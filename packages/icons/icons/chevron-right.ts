import {
  ChevronRightFilled,
  ChevronRightRegular,
} from "@fluentui/react-icons/headless/svg/chevron-right";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronRightRegular,
  filled: ChevronRightFilled,
  meaning: "Step to the next item, open a submenu or separate breadcrumbs.",
  category: "arrows",
  keywords: ["next", "caret", "angle", "disclosure", "breadcrumb"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": [
      "CaretRight",
      "ChevronCircleRight",
      "IosChevronRight",
      "TriangleRight",
    ],
    "lucide-react": ["ChevronRight"],
    "@mui/icons-material": [
      "ChevronRight",
      "KeyboardArrowRight",
      "NavigateNext",
      "ArrowForwardIos",
    ],
    "@tabler/icons-react": ["IconChevronRight", "IconCaretRight"],
  },
} satisfies IconDefinition;
