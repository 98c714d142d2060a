import { TextTFilled, TextTRegular } from "@fluentui/react-icons/headless/svg/text-t";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextTRegular,
  filled: TextTFilled,
  meaning: "Insert text or mark a value as a string.",
  category: "text",
  keywords: ["type", "string", "letter", "typography"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TextCaseTitle"],
    "lucide-react": ["Type"],
    "@mui/icons-material": ["Title", "TextFields"],
    "@tabler/icons-react": ["IconTypography", "IconLetterT"],
  },
} satisfies IconDefinition;
