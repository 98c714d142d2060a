import { GiftFilled, GiftRegular } from "@fluentui/react-icons/headless/svg/gift";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: GiftRegular,
  filled: GiftFilled,
  meaning: "Stand for a present, reward or promotion.",
  category: "commerce",
  keywords: ["present", "reward", "bonus", "voucher"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["GiftCard", "GiftOpen"],
    "lucide-react": ["Gift"],
    "@mui/icons-material": ["CardGiftcard", "Redeem"],
    "@tabler/icons-react": ["IconGift"],
  },
} satisfies IconDefinition;
