import {
  PersonSupportFilled,
  PersonSupportRegular,
} from "@fluentui/react-icons/headless/svg/person-support";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PersonSupportRegular,
  filled: PersonSupportFilled,
  meaning: "Reach a person who can help; `help` opens written guidance.",
  category: "communication",
  keywords: ["help desk", "agent", "customer service", "headset"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Headset"],
    "lucide-react": ["Headset", "LifeBuoy"],
    "@mui/icons-material": ["SupportAgent", "Support", "HeadsetMic"],
    "@tabler/icons-react": ["IconHeadset", "IconLifebuoy"],
  },
} satisfies IconDefinition;
