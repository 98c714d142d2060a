import {
  CollectionsFilled,
  CollectionsRegular,
} from "@fluentui/react-icons/headless/svg/collections";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CollectionsRegular,
  filled: CollectionsFilled,
  meaning: "Stand for a set of items that a user has put together.",
  category: "files",
  keywords: ["set", "group", "saved items", "bundle"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CollectionsAdd", "CollectionsEmpty"],
    "lucide-react": ["GalleryVerticalEnd"],
    "@mui/icons-material": ["CollectionsBookmark"],
    "@tabler/icons-react": ["IconBoxMultiple"],
  },
} satisfies IconDefinition;
