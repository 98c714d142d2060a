import {
  TextStrikethroughFilled,
  TextStrikethroughRegular,
} from "@fluentui/react-icons/headless/svg/text-strikethrough";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextStrikethroughRegular,
  filled: TextStrikethroughFilled,
  meaning: "Draw a line through the selected text.",
  category: "text",
  keywords: ["cross out", "deleted", "formatting"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Strikethrough"],
    "@mui/icons-material": ["StrikethroughS", "FormatStrikethrough"],
    "@tabler/icons-react": ["IconStrikethrough"],
  },
} satisfies IconDefinition;
