import { ImageFilled, ImageRegular } from "@fluentui/react-icons/headless/svg/image";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ImageRegular,
  filled: ImageFilled,
  meaning: "Stand for one picture, or insert one; `camera` takes a new one.",
  category: "media",
  keywords: ["photo", "picture", "graphic", "illustration"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ImageAdd", "ImageEdit", "DocumentImage"],
    "lucide-react": ["Image", "FileImage", "ImagePlus"],
    "@mui/icons-material": ["Image", "Photo", "InsertPhoto", "AddPhotoAlternate"],
    "@tabler/icons-react": ["IconPhoto", "IconPhotoPlus"],
  },
} satisfies IconDefinition;
