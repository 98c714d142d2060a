import { LibraryFilled, LibraryRegular } from "@fluentui/react-icons/headless/svg/library";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LibraryRegular,
  filled: LibraryFilled,
  meaning:
    "Open a shelf of reusable or published content; `collection` is a set that a user gathered.",
  category: "files",
  keywords: ["books", "knowledge base", "resources", "shelf"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Library", "LibraryBig"],
    "@mui/icons-material": ["LibraryBooks", "LocalLibrary"],
    "@tabler/icons-react": ["IconBooks", "IconLibrary"],
  },
} satisfies IconDefinition;
