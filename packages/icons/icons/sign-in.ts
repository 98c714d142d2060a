import {
  ArrowEnterFilled,
  ArrowEnterRegular,
} from "@fluentui/react-icons/headless/svg/arrow-enter";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowEnterRegular,
  filled: ArrowEnterFilled,
  meaning: "Start a session with an account.",
  category: "security",
  keywords: ["log in", "login", "log on", "sign on", "enter", "authenticate"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowEnterLeft", "PersonArrowRight"],
    "lucide-react": ["LogIn"],
    "@mui/icons-material": ["Login"],
    "@tabler/icons-react": ["IconLogin", "IconLogin2"],
  },
} satisfies IconDefinition;
