import { TextQuoteFilled, TextQuoteRegular } from "@fluentui/react-icons/headless/svg/text-quote";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextQuoteRegular,
  filled: TextQuoteFilled,
  meaning: "Set text apart as a quotation.",
  category: "text",
  keywords: ["blockquote", "citation", "testimonial"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TextQuoteOpening"],
    "lucide-react": ["Quote", "TextQuote"],
    "@mui/icons-material": ["FormatQuote"],
    "@tabler/icons-react": ["IconQuote", "IconBlockquote"],
  },
} satisfies IconDefinition;
