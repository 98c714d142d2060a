import {
  PanelRightExpandFilled,
  PanelRightExpandRegular,
} from "@fluentui/react-icons/headless/svg/panel-right-expand";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PanelRightExpandRegular,
  filled: PanelRightExpandFilled,
  meaning: "Open the side panel at the end of the reading direction.",
  category: "layout",
  keywords: ["sidebar", "right", "show", "inspector"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["PanelRightOpen"],
    "@tabler/icons-react": ["IconLayoutSidebarRightExpand"],
  },
} satisfies IconDefinition;
