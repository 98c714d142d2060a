import {
  TextItalicFilled,
  TextItalicRegular,
} from "@fluentui/react-icons/headless/svg/text-italic";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextItalicRegular,
  filled: TextItalicFilled,
  meaning: "Slant the selected text.",
  category: "text",
  keywords: ["emphasis", "oblique", "formatting"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Italic"],
    "@mui/icons-material": ["FormatItalic"],
    "@tabler/icons-react": ["IconItalic"],
  },
} satisfies IconDefinition;
