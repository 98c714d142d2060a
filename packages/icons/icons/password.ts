import { PasswordFilled, PasswordRegular } from "@fluentui/react-icons/headless/svg/password";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PasswordRegular,
  filled: PasswordFilled,
  meaning: "Enter or change a password or PIN.",
  category: "security",
  keywords: ["passcode", "pin", "credential", "masked"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["RectangleEllipsis", "FormInput"],
    "@mui/icons-material": ["Password"],
    "@tabler/icons-react": ["IconPassword"],
  },
} satisfies IconDefinition;
