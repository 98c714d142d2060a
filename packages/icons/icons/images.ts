import {
  ImageMultipleFilled,
  ImageMultipleRegular,
} from "@fluentui/react-icons/headless/svg/image-multiple";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ImageMultipleRegular,
  filled: ImageMultipleFilled,
  meaning: "Open a gallery of pictures.",
  category: "media",
  keywords: ["gallery", "photos", "pictures", "media library"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ImageCopy", "ImageStack"],
    "lucide-react": ["Images"],
    "@mui/icons-material": ["PhotoLibrary", "Collections"],
    "@tabler/icons-react": ["IconLibraryPhoto"],
  },
} satisfies IconDefinition;
