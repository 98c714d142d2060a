import { PulseFilled, PulseRegular } from "@fluentui/react-icons/headless/svg/pulse";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PulseRegular,
  filled: PulseFilled,
  meaning: "Show live events or signals from a system; `health` judges them.",
  category: "charts",
  keywords: ["pulse", "monitoring", "telemetry", "signal"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PulseSquare"],
    "lucide-react": ["Activity"],
    "@tabler/icons-react": ["IconActivity"],
  },
} satisfies IconDefinition;
