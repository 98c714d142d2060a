import {
  PanelRightContractFilled,
  PanelRightContractRegular,
} from "@fluentui/react-icons/headless/svg/panel-right-contract";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PanelRightContractRegular,
  filled: PanelRightContractFilled,
  meaning: "Close the side panel at the end of the reading direction.",
  category: "layout",
  keywords: ["sidebar", "right", "hide", "inspector"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["PanelRightClose"],
    "@tabler/icons-react": ["IconLayoutSidebarRightCollapse"],
  },
} satisfies IconDefinition;
