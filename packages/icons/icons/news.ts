import { NewsFilled, NewsRegular } from "@fluentui/react-icons/headless/svg/news";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: NewsRegular,
  filled: NewsFilled,
  meaning: "Open articles or a feed of recent stories.",
  category: "communication",
  keywords: ["newspaper", "article", "blog", "feed"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Rss"],
    "lucide-react": ["Newspaper", "Rss"],
    "@mui/icons-material": ["Newspaper", "Feed", "RssFeed"],
    "@tabler/icons-react": ["IconNews", "IconRss"],
  },
} satisfies IconDefinition;
