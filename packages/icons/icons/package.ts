import { BoxFilled, BoxRegular } from "@fluentui/react-icons/headless/svg/box";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BoxRegular,
  filled: BoxFilled,
  meaning: "Stand for a parcel, a product in stock or a software package.",
  category: "commerce",
  keywords: ["box", "parcel", "product", "inventory"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BoxMultiple", "BoxCheckmark"],
    "lucide-react": ["Package", "Package2"],
    "@mui/icons-material": ["Inventory", "Inventory2"],
    "@tabler/icons-react": ["IconPackage", "IconPackages"],
  },
} satisfies IconDefinition;
