import {
  ArrowForwardFilled,
  ArrowForwardRegular,
} from "@fluentui/react-icons/headless/svg/arrow-forward";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowForwardRegular,
  filled: ArrowForwardFilled,
  meaning: "Pass a received message on to someone else; `forward` is for navigation.",
  category: "communication",
  keywords: ["pass on", "redirect", "email"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["MailArrowForward"],
    "lucide-react": ["Forward"],
    "@mui/icons-material": ["Forward", "ForwardToInbox"],
    "@tabler/icons-react": ["IconMailForward"],
  },
} satisfies IconDefinition;
