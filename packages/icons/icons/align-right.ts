import {
  TextAlignRightFilled,
  TextAlignRightRegular,
} from "@fluentui/react-icons/headless/svg/text-align-right";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextAlignRightRegular,
  filled: TextAlignRightFilled,
  meaning: "Line text up against the right edge, whatever the reading direction.",
  category: "text",
  keywords: ["flush right", "paragraph", "ragged left"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AlignRight"],
    "lucide-react": ["AlignRight", "TextAlignEnd"],
    "@mui/icons-material": ["FormatAlignRight"],
    "@tabler/icons-react": ["IconAlignRight"],
  },
} satisfies IconDefinition;
