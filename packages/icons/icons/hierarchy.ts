import {
  OrganizationFilled,
  OrganizationRegular,
} from "@fluentui/react-icons/headless/svg/organization";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: OrganizationRegular,
  filled: OrganizationFilled,
  meaning: "Show a reporting line or another tree of parents and children.",
  category: "people",
  keywords: ["org chart", "tree", "structure", "sitemap"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["OrganizationHorizontal", "CubeTree"],
    "lucide-react": ["Network"],
    "@mui/icons-material": ["AccountTree", "Lan"],
    "@tabler/icons-react": ["IconHierarchy", "IconSitemap"],
  },
} satisfies IconDefinition;
