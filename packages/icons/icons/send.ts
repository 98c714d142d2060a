import { SendFilled, SendRegular } from "@fluentui/react-icons/headless/svg/send";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SendRegular,
  filled: SendFilled,
  meaning: "Deliver the message or form that was just written.",
  category: "communication",
  keywords: ["submit", "paper plane", "post", "deliver"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["Send", "SendHorizontal", "SendHorizonal"],
    "@mui/icons-material": ["Send"],
    "@tabler/icons-react": ["IconSend", "IconSend2"],
  },
} satisfies IconDefinition;
