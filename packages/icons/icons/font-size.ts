import {
  TextFontSizeFilled,
  TextFontSizeRegular,
} from "@fluentui/react-icons/headless/svg/text-font-size";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextFontSizeRegular,
  filled: TextFontSizeFilled,
  meaning: "Make text larger or smaller; `zoom-in` scales the whole view.",
  category: "text",
  keywords: ["text size", "scale", "typography"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["FontIncrease", "FontDecrease"],
    "lucide-react": ["ALargeSmall"],
    "@mui/icons-material": ["FormatSize"],
    "@tabler/icons-react": ["IconTextSize"],
  },
} satisfies IconDefinition;
