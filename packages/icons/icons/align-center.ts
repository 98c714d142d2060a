import {
  TextAlignCenterFilled,
  TextAlignCenterRegular,
} from "@fluentui/react-icons/headless/svg/text-align-center";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextAlignCenterRegular,
  filled: TextAlignCenterFilled,
  meaning: "Center each line of text between the edges.",
  category: "text",
  keywords: ["centre", "middle", "paragraph"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AlignCenterVertical"],
    "lucide-react": ["AlignCenter", "TextAlignCenter"],
    "@mui/icons-material": ["FormatAlignCenter"],
    "@tabler/icons-react": ["IconAlignCenter"],
  },
} satisfies IconDefinition;
