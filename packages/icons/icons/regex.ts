import { Regex } from "lucide-react";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { component: Regex, props: { strokeWidth: 1.25 } },
  meaning: "Match text with a regular expression instead of literally.",
  category: "development",
  keywords: ["pattern", "regular expression", "wildcard", "match"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TextPeriodAsterisk"],
    "lucide-react": ["Regex"],
    "@tabler/icons-react": ["IconRegex"],
  },
} satisfies IconDefinition;
