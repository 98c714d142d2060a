import { BracesFilled, BracesRegular } from "@fluentui/react-icons/headless/svg/braces";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BracesRegular,
  filled: BracesFilled,
  meaning: "Stand for JSON or another structured value.",
  category: "development",
  keywords: ["braces", "object", "curly brackets", "variable"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BracesVariable"],
    "lucide-react": ["Braces", "CurlyBraces", "FileJson", "FileBraces"],
    "@mui/icons-material": ["DataObject"],
    "@tabler/icons-react": ["IconBraces", "IconJson"],
  },
} satisfies IconDefinition;
