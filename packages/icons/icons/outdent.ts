import {
  TextIndentDecreaseFilled,
  TextIndentDecreaseRegular,
} from "@fluentui/react-icons/headless/svg/text-indent-decrease";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextIndentDecreaseRegular,
  filled: TextIndentDecreaseFilled,
  meaning: "Move a paragraph or list item one level out.",
  category: "text",
  keywords: ["unindent", "unnest", "promote"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["TextIndentDecreaseLtr"],
    "lucide-react": ["IndentDecrease", "ListIndentDecrease", "Outdent"],
    "@mui/icons-material": ["FormatIndentDecrease"],
    "@tabler/icons-react": ["IconIndentDecrease"],
  },
} satisfies IconDefinition;
