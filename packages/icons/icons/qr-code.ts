import { QrCodeFilled, QrCodeRegular } from "@fluentui/react-icons/headless/svg/qr-code";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: QrCodeRegular,
  filled: QrCodeFilled,
  meaning: "Show or scan a machine-readable code.",
  category: "devices",
  keywords: ["scan", "barcode", "pairing"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ScanQrCode", "BarcodeScanner"],
    "lucide-react": ["QrCode", "ScanQrCode", "Barcode"],
    "@mui/icons-material": ["QrCode", "QrCode2", "QrCodeScanner"],
    "@tabler/icons-react": ["IconQrcode", "IconBarcode"],
  },
} satisfies IconDefinition;
