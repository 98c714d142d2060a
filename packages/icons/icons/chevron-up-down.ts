import {
  ChevronUpDownFilled,
  ChevronUpDownRegular,
} from "@fluentui/react-icons/headless/svg/chevron-up-down";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronUpDownRegular,
  filled: ChevronUpDownFilled,
  meaning: "Mark a control that switches among values, such as a combo box.",
  category: "arrows",
  keywords: ["select", "picker", "switcher", "combobox"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ChevronsUpDown"],
    "@mui/icons-material": ["UnfoldMore"],
    "@tabler/icons-react": ["IconSelector"],
  },
} satisfies IconDefinition;
