import { TextBoldFilled, TextBoldRegular } from "@fluentui/react-icons/headless/svg/text-bold";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextBoldRegular,
  filled: TextBoldFilled,
  meaning: "Make the selected text heavier.",
  category: "text",
  keywords: ["strong", "weight", "formatting"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Bold", "LetterB"],
    "@mui/icons-material": ["FormatBold"],
    "@tabler/icons-react": ["IconBold"],
  },
} satisfies IconDefinition;
