import {
  ChevronDoubleUpFilled,
  ChevronDoubleUpRegular,
} from "@fluentui/react-icons/headless/svg/chevron-double-up";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronDoubleUpRegular,
  filled: ChevronDoubleUpFilled,
  meaning: "Jump to the top or fold every section; `chevron-up` takes one step.",
  category: "arrows",
  keywords: ["top", "collapse all", "highest"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ChevronsUp"],
    "@mui/icons-material": ["KeyboardDoubleArrowUp"],
    "@tabler/icons-react": ["IconChevronsUp"],
  },
} satisfies IconDefinition;
