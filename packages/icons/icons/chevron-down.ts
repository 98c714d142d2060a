import {
  ChevronDownFilled,
  ChevronDownRegular,
} from "@fluentui/react-icons/headless/svg/chevron-down";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronDownRegular,
  filled: ChevronDownFilled,
  meaning: "Open a dropdown or unfold a section below.",
  category: "arrows",
  keywords: ["expand", "dropdown", "caret", "angle"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CaretDown", "ChevronCircleDown", "TriangleDown"],
    "lucide-react": ["ChevronDown"],
    "@mui/icons-material": ["ExpandMore", "KeyboardArrowDown", "ArrowDropDown"],
    "@tabler/icons-react": ["IconChevronDown", "IconCaretDown"],
  },
} satisfies IconDefinition;
