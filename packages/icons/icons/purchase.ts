import {
  ShoppingBagFilled,
  ShoppingBagRegular,
} from "@fluentui/react-icons/headless/svg/shopping-bag";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ShoppingBagRegular,
  filled: ShoppingBagFilled,
  meaning: "Stand for an order or for goods that were bought; `cart` holds those not yet paid for.",
  category: "commerce",
  keywords: ["shopping bag", "order", "retail", "goods"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ShoppingBag"],
    "@mui/icons-material": ["ShoppingBag", "LocalMall"],
    "@tabler/icons-react": ["IconShoppingBag"],
  },
} satisfies IconDefinition;
