import {
  TextUnderlineFilled,
  TextUnderlineRegular,
} from "@fluentui/react-icons/headless/svg/text-underline";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextUnderlineRegular,
  filled: TextUnderlineFilled,
  meaning: "Draw a line under the selected text.",
  category: "text",
  keywords: ["underscore", "emphasis", "formatting"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Underline"],
    "@mui/icons-material": ["FormatUnderlined"],
    "@tabler/icons-react": ["IconUnderline"],
  },
} satisfies IconDefinition;
