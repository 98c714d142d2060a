import { PrintFilled, PrintRegular } from "@fluentui/react-icons/headless/svg/print";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PrintRegular,
  filled: PrintFilled,
  meaning: "Send the content to a printer or open its print preview.",
  category: "actions",
  keywords: ["printer", "paper", "hard copy"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Printer"],
    "@mui/icons-material": ["Print"],
    "@tabler/icons-react": ["IconPrinter"],
  },
} satisfies IconDefinition;
