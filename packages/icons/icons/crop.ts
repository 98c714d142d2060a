import { CropFilled, CropRegular } from "@fluentui/react-icons/headless/svg/crop";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CropRegular,
  filled: CropFilled,
  meaning: "Trim a picture to a chosen frame.",
  category: "media",
  keywords: ["trim", "frame", "aspect ratio"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Crop"],
    "@mui/icons-material": ["Crop"],
    "@tabler/icons-react": ["IconCrop"],
  },
} satisfies IconDefinition;
