import {
  ArrowMinimizeVerticalFilled,
  ArrowMinimizeVerticalRegular,
} from "@fluentui/react-icons/headless/svg/arrow-minimize-vertical";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowMinimizeVerticalRegular,
  filled: ArrowMinimizeVerticalFilled,
  meaning: "Make a row or section shorter by folding its content away.",
  category: "layout",
  keywords: ["fold", "shorter", "collapse all"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowCollapseAll"],
    "lucide-react": ["FoldVertical", "ArrowsToAxisDashedHorizontal", "ChevronsDownUp"],
    "@mui/icons-material": ["UnfoldLess", "Compress"],
    "@tabler/icons-react": ["IconFold"],
  },
} satisfies IconDefinition;
