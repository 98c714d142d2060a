import { CartFilled, CartRegular } from "@fluentui/react-icons/headless/svg/cart";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CartRegular,
  filled: CartFilled,
  meaning: "Open the items chosen for purchase, or add one to them.",
  category: "commerce",
  keywords: ["basket", "checkout", "buy", "trolley"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ShoppingCart", "ShoppingBasket"],
    "@mui/icons-material": ["ShoppingCart", "AddShoppingCart", "ShoppingBasket"],
    "@tabler/icons-react": ["IconShoppingCart", "IconBasket"],
  },
} satisfies IconDefinition;
