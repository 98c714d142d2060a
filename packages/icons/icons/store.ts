import {
  BuildingShopFilled,
  BuildingShopRegular,
} from "@fluentui/react-icons/headless/svg/building-shop";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BuildingShopRegular,
  filled: BuildingShopFilled,
  meaning: "Stand for a shop or a marketplace.",
  category: "commerce",
  keywords: ["shop", "marketplace", "retail", "merchant"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["StoreMicrosoft", "BuildingRetail"],
    "lucide-react": ["Store"],
    "@mui/icons-material": ["Store", "Storefront"],
    "@tabler/icons-react": ["IconBuildingStore"],
  },
} satisfies IconDefinition;
