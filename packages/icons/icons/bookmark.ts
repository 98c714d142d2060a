import { BookmarkFilled, BookmarkRegular } from "@fluentui/react-icons/headless/svg/bookmark";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BookmarkRegular,
  filled: BookmarkFilled,
  meaning: "Save a page or position to come back to later.",
  category: "actions",
  keywords: ["read later", "saved", "ribbon", "marker"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BookmarkAdd", "BookmarkMultiple"],
    "lucide-react": ["Bookmark", "BookmarkPlus"],
    "@mui/icons-material": ["Bookmark", "BookmarkBorder", "BookmarkAdd"],
    "@tabler/icons-react": ["IconBookmark", "IconBookmarks"],
  },
} satisfies IconDefinition;
