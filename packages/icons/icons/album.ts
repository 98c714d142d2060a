import { AlbumFilled, AlbumRegular } from "@fluentui/react-icons/headless/svg/album";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AlbumRegular,
  filled: AlbumFilled,
  meaning: "Stand for a named set of photos or recordings; `collection` holds any kind of item.",
  category: "media",
  keywords: ["photo book", "record", "scrapbook"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["AlbumAdd"],
    "lucide-react": ["Album", "SquareBookmark", "DiscAlbum"],
    "@mui/icons-material": ["PhotoAlbum", "Album"],
    "@tabler/icons-react": ["IconAlbum"],
  },
} satisfies IconDefinition;
