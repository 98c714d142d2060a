import { GlobeFilled, GlobeRegular } from "@fluentui/react-icons/headless/svg/globe";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: GlobeRegular,
  filled: GlobeFilled,
  meaning: "Stand for the internet, a website or public access; use `language` for a locale.",
  category: "navigation",
  keywords: ["globe", "internet", "world", "public", "browser"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Earth", "GlobeSurface", "GlobeSearch", "GlobeDesktop"],
    "lucide-react": ["Globe", "Earth", "Globe2"],
    "@mui/icons-material": ["Public", "Language"],
    "@tabler/icons-react": ["IconWorld", "IconWorldWww", "IconGlobe"],
  },
} satisfies IconDefinition;
