import {
  ArrowMaximizeVerticalFilled,
  ArrowMaximizeVerticalRegular,
} from "@fluentui/react-icons/headless/svg/arrow-maximize-vertical";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowMaximizeVerticalRegular,
  filled: ArrowMaximizeVerticalFilled,
  meaning: "Make a row or section taller to show all of its content.",
  category: "layout",
  keywords: ["unfold", "taller", "expand all"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowExpandAll", "ArrowAutofitHeight"],
    "lucide-react": ["UnfoldVertical", "ArrowsFromAxisDashedHorizontal"],
    "@mui/icons-material": ["Expand"],
    "@tabler/icons-react": ["IconArrowsMoveVertical"],
  },
} satisfies IconDefinition;
