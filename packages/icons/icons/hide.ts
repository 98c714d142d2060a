import { EyeOffFilled, EyeOffRegular } from "@fluentui/react-icons/headless/svg/eye-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: EyeOffRegular,
  filled: EyeOffFilled,
  meaning: "Conceal content that stays in place, or mark it as hidden.",
  category: "actions",
  keywords: ["eye off", "invisible", "conceal", "mask"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["EyeOff", "EyeClosed"],
    "@mui/icons-material": ["VisibilityOff"],
    "@tabler/icons-react": ["IconEyeOff", "IconEyeClosed"],
  },
} satisfies IconDefinition;
