import { HighlightFilled, HighlightRegular } from "@fluentui/react-icons/headless/svg/highlight";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: HighlightRegular,
  filled: HighlightFilled,
  meaning: "Put a colored background behind the selected text.",
  category: "text",
  keywords: ["marker", "emphasize", "annotate"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Highlighter"],
    "@mui/icons-material": ["Highlight", "BorderColor"],
    "@tabler/icons-react": ["IconHighlight"],
  },
} satisfies IconDefinition;
