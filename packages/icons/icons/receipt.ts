import { ReceiptFilled, ReceiptRegular } from "@fluentui/react-icons/headless/svg/receipt";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ReceiptRegular,
  filled: ReceiptFilled,
  meaning: "Show an invoice or the proof of a payment.",
  category: "commerce",
  keywords: ["invoice", "bill", "expense", "transaction"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ReceiptMoney"],
    "lucide-react": ["Receipt", "ReceiptText"],
    "@mui/icons-material": ["Receipt", "ReceiptLong"],
    "@tabler/icons-react": ["IconReceipt", "IconFileInvoice"],
  },
} satisfies IconDefinition;
