import { HeartFilled, HeartRegular } from "@fluentui/react-icons/headless/svg/heart";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: HeartRegular,
  filled: HeartFilled,
  meaning: "Draw a heart, for affection, a wish list or sponsorship; `favorite` is the star.",
  category: "shapes",
  keywords: ["love", "wishlist", "sponsor", "react"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Heart"],
    "@mui/icons-material": ["Favorite", "FavoriteBorder"],
    "@tabler/icons-react": ["IconHeart"],
  },
} satisfies IconDefinition;
