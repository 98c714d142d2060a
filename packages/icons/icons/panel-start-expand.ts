import {
  PanelLeftExpandFilled,
  PanelLeftExpandRegular,
} from "@fluentui/react-icons/headless/svg/panel-left-expand";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PanelLeftExpandRegular,
  filled: PanelLeftExpandFilled,
  meaning: "Open the side panel at the start of the reading direction.",
  category: "layout",
  keywords: ["sidebar", "left", "show", "open"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["PanelLeftOpen", "SidebarOpen"],
    "@tabler/icons-react": ["IconLayoutSidebarLeftExpand"],
  },
} satisfies IconDefinition;
