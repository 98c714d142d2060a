import { PaymentFilled, PaymentRegular } from "@fluentui/react-icons/headless/svg/payment";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PaymentRegular,
  filled: PaymentFilled,
  meaning: "Pay, or manage the cards used to pay.",
  category: "commerce",
  keywords: ["credit card", "billing", "checkout", "debit"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CreditCardPerson", "CreditCardClock"],
    "lucide-react": ["CreditCard"],
    "@mui/icons-material": ["Payment", "CreditCard"],
    "@tabler/icons-react": ["IconCreditCard"],
  },
} satisfies IconDefinition;
