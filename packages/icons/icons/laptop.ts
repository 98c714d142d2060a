import { LaptopFilled, LaptopRegular } from "@fluentui/react-icons/headless/svg/laptop";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LaptopRegular,
  filled: LaptopFilled,
  meaning: "Stand for a portable computer.",
  category: "devices",
  keywords: ["notebook", "computer", "macbook"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PhoneLaptop"],
    "lucide-react": ["Laptop", "LaptopMinimal", "Laptop2"],
    "@mui/icons-material": ["Laptop", "Computer"],
    "@tabler/icons-react": ["IconDeviceLaptop"],
  },
} satisfies IconDefinition;
