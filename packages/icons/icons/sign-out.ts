import { SignOutFilled, SignOutRegular } from "@fluentui/react-icons/headless/svg/sign-out";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SignOutRegular,
  filled: SignOutFilled,
  meaning: "End the current session.",
  category: "security",
  keywords: ["log out", "logout", "log off", "sign off", "exit", "leave"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowExit", "DoorArrowRight", "DoorArrowLeft"],
    "lucide-react": ["LogOut"],
    "@mui/icons-material": ["Logout", "ExitToApp"],
    "@tabler/icons-react": ["IconLogout", "IconLogout2"],
  },
} satisfies IconDefinition;
