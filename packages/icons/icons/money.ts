import { MoneyFilled, MoneyRegular } from "@fluentui/react-icons/headless/svg/money";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MoneyRegular,
  filled: MoneyFilled,
  meaning: "Stand for an amount, price or revenue in any currency.",
  category: "commerce",
  keywords: ["cash", "price", "cost", "currency", "banknote", "dollar", "euro"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MoneyHand", "CurrencyDollarEuro", "CoinStack", "CoinMultiple"],
    "lucide-react": ["Banknote", "DollarSign", "CircleDollarSign", "Coins"],
    "@mui/icons-material": ["AttachMoney", "Payments", "MonetizationOn", "Paid"],
    "@tabler/icons-react": ["IconCash", "IconCurrencyDollar", "IconCoin"],
  },
} satisfies IconDefinition;
