import {
  PanelRightFilled,
  PanelRightRegular,
} from "@fluentui/react-icons/headless/svg/panel-right";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PanelRightRegular,
  filled: PanelRightFilled,
  meaning: "Stand for or toggle the side panel at the end of the reading direction.",
  category: "layout",
  keywords: ["sidebar", "right", "inspector", "pane"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["PanelRight"],
    "@mui/icons-material": ["ViewSidebar"],
    "@tabler/icons-react": ["IconLayoutSidebarRight"],
  },
} satisfies IconDefinition;
