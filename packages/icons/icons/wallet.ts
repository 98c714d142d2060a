import { WalletFilled, WalletRegular } from "@fluentui/react-icons/headless/svg/wallet";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WalletRegular,
  filled: WalletFilled,
  meaning: "Show a user's balance or stored funds.",
  category: "commerce",
  keywords: ["balance", "funds", "credits", "purse"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["WalletCreditCard", "Savings"],
    "lucide-react": ["Wallet", "PiggyBank"],
    "@mui/icons-material": ["AccountBalanceWallet", "Wallet", "Savings"],
    "@tabler/icons-react": ["IconWallet"],
  },
} satisfies IconDefinition;
