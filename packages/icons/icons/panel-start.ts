import { PanelLeftFilled, PanelLeftRegular } from "@fluentui/react-icons/headless/svg/panel-left";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PanelLeftRegular,
  filled: PanelLeftFilled,
  meaning: "Stand for or toggle the side panel at the start of the reading direction.",
  category: "layout",
  keywords: ["sidebar", "left", "drawer", "pane"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["PanelLeft", "Sidebar"],
    "@tabler/icons-react": ["IconLayoutSidebar"],
  },
} satisfies IconDefinition;
