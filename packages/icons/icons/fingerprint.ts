import {
  FingerprintFilled,
  FingerprintRegular,
} from "@fluentui/react-icons/headless/svg/fingerprint";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FingerprintRegular,
  filled: FingerprintFilled,
  meaning: "Prove identity by touch, or stand for a unique signature.",
  category: "security",
  keywords: ["biometric", "touch id", "passkey", "identity"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Fingerprint", "FingerprintPattern"],
    "@mui/icons-material": ["Fingerprint"],
    "@tabler/icons-react": ["IconFingerprint"],
  },
} satisfies IconDefinition;
