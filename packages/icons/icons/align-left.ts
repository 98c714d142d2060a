import {
  TextAlignLeftFilled,
  TextAlignLeftRegular,
} from "@fluentui/react-icons/headless/svg/text-align-left";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextAlignLeftRegular,
  filled: TextAlignLeftFilled,
  meaning: "Line text up against the left edge, whatever the reading direction.",
  category: "text",
  keywords: ["flush left", "paragraph", "ragged right"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AlignLeft"],
    "lucide-react": ["AlignLeft", "Text", "TextAlignStart"],
    "@mui/icons-material": ["FormatAlignLeft"],
    "@tabler/icons-react": ["IconAlignLeft"],
  },
} satisfies IconDefinition;
