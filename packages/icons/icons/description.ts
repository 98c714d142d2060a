import {
  TextDescriptionFilled,
  TextDescriptionRegular,
} from "@fluentui/react-icons/headless/svg/text-description";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextDescriptionRegular,
  filled: TextDescriptionFilled,
  meaning: "Stand for a passage that describes an item.",
  category: "text",
  keywords: ["paragraph", "summary", "body", "details"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["TextDescriptionLtr", "TextParagraph"],
    "lucide-react": ["TextAlignJustifyStart"],
    "@mui/icons-material": ["Notes", "Subject"],
    "@tabler/icons-react": ["IconAlignJustified"],
  },
} satisfies IconDefinition;
