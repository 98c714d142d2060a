import { FlowFilled, FlowRegular } from "@fluentui/react-icons/headless/svg/flow";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FlowRegular,
  filled: FlowFilled,
  meaning: "Stand for an automated sequence of steps; `trigger` is what starts it.",
  category: "development",
  keywords: ["automation", "process", "pipeline", "flowchart"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Flowchart", "FlowchartCircle", "ArrowFlowUpRight", "Diagram"],
    "lucide-react": ["Workflow"],
    "@mui/icons-material": ["Schema"],
    "@tabler/icons-react": ["IconSchema"],
  },
} satisfies IconDefinition;
