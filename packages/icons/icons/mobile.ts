import { PhoneFilled, PhoneRegular } from "@fluentui/react-icons/headless/svg/phone";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PhoneRegular,
  filled: PhoneFilled,
  meaning: "Stand for a smartphone or a small screen; use `call` for telephony.",
  category: "devices",
  keywords: ["phone", "smartphone", "cell", "handset"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Smartphone"],
    "@mui/icons-material": ["Smartphone", "PhoneIphone", "PhoneAndroid"],
    "@tabler/icons-react": ["IconDeviceMobile"],
  },
} satisfies IconDefinition;
