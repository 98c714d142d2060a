import {
  PanelLeftContractFilled,
  PanelLeftContractRegular,
} from "@fluentui/react-icons/headless/svg/panel-left-contract";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PanelLeftContractRegular,
  filled: PanelLeftContractFilled,
  meaning: "Close the side panel at the start of the reading direction.",
  category: "layout",
  keywords: ["sidebar", "left", "hide", "close"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["PanelLeftClose", "SidebarClose"],
    "@mui/icons-material": ["MenuOpen"],
    "@tabler/icons-react": ["IconLayoutSidebarLeftCollapse"],
  },
} satisfies IconDefinition;
