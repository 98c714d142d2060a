import {
  ChevronDoubleDownFilled,
  ChevronDoubleDownRegular,
} from "@fluentui/react-icons/headless/svg/chevron-double-down";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronDoubleDownRegular,
  filled: ChevronDoubleDownFilled,
  meaning: "Jump to the bottom or unfold every section; `chevron-down` takes one step.",
  category: "arrows",
  keywords: ["bottom", "expand all", "lowest"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ChevronsDown"],
    "@mui/icons-material": ["KeyboardDoubleArrowDown"],
    "@tabler/icons-react": ["IconChevronsDown"],
  },
} satisfies IconDefinition;
