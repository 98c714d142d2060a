import { BookFilled, BookRegular } from "@fluentui/react-icons/headless/svg/book";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BookRegular,
  filled: BookFilled,
  meaning: "Stand for a book or another long publication; `documentation` is a product's manual.",
  category: "files",
  keywords: ["publication", "volume", "dictionary", "ebook"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Book", "BookText"],
    "@mui/icons-material": ["Book"],
    "@tabler/icons-react": ["IconBook2"],
  },
} satisfies IconDefinition;
