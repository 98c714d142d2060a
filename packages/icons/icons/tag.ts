import { TagFilled, TagRegular } from "@fluentui/react-icons/headless/svg/tag";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TagRegular,
  filled: TagFilled,
  meaning: "Label an item with a keyword, category or price.",
  category: "actions",
  keywords: ["label", "category", "price", "badge"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TagMultiple"],
    "lucide-react": ["Tag", "Tags"],
    "@mui/icons-material": ["Label", "LocalOffer", "Sell"],
    "@tabler/icons-react": ["IconTag", "IconTags"],
  },
} satisfies IconDefinition;
