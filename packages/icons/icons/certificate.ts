import {
  CertificateFilled,
  CertificateRegular,
} from "@fluentui/react-icons/headless/svg/certificate";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CertificateRegular,
  filled: CertificateFilled,
  meaning: "Stand for a digital certificate, license or other credential that was issued.",
  category: "security",
  keywords: ["tls", "ssl", "license", "diploma"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DocumentRibbon"],
    "lucide-react": ["FileBadge", "FileBadge2"],
    "@mui/icons-material": ["CardMembership"],
    "@tabler/icons-react": ["IconCertificate", "IconLicense"],
  },
} satisfies IconDefinition;
