import { TextboxFilled, TextboxRegular } from "@fluentui/react-icons/headless/svg/textbox";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextboxRegular,
  filled: TextboxFilled,
  meaning: "Stand for a box that text is typed into, as in a form designer; `text` is the content.",
  category: "text",
  keywords: ["input", "text box", "control", "entry"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TextField", "TextboxCheckmark"],
    "lucide-react": ["TextCursor"],
  },
} satisfies IconDefinition;
