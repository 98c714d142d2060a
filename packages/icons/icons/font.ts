import { TextFontFilled, TextFontRegular } from "@fluentui/react-icons/headless/svg/text-font";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextFontRegular,
  filled: TextFontFilled,
  meaning: "Choose the typeface of text.",
  category: "text",
  keywords: ["typeface", "family", "typography"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TextEffects"],
    "lucide-react": ["CaseSensitive"],
    "@mui/icons-material": ["FontDownload", "TextFormat"],
    "@tabler/icons-react": ["IconLetterCase"],
  },
} satisfies IconDefinition;
