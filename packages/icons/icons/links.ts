import {
  LinkMultipleFilled,
  LinkMultipleRegular,
} from "@fluentui/react-icons/headless/svg/link-multiple";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LinkMultipleRegular,
  filled: LinkMultipleFilled,
  meaning: "Stand for a set of links or related resources; use `link` for a single one.",
  category: "actions",
  keywords: ["urls", "references", "related", "connections"],
  since: "1.0.0",
  equivalents: {
    "@tabler/icons-react": ["IconCirclesRelation"],
  },
} satisfies IconDefinition;
