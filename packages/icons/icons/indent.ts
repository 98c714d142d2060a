import {
  TextIndentIncreaseFilled,
  TextIndentIncreaseRegular,
} from "@fluentui/react-icons/headless/svg/text-indent-increase";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextIndentIncreaseRegular,
  filled: TextIndentIncreaseFilled,
  meaning: "Move a paragraph or list item one level deeper.",
  category: "text",
  keywords: ["nest", "tab", "demote"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["TextIndentIncreaseLtr"],
    "lucide-react": ["IndentIncrease", "Indent", "ListIndentIncrease"],
    "@mui/icons-material": ["FormatIndentIncrease"],
    "@tabler/icons-react": ["IconIndentIncrease"],
  },
} satisfies IconDefinition;
