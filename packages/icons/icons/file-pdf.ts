import {
  DocumentPdfFilled,
  DocumentPdfRegular,
} from "@fluentui/react-icons/headless/svg/document-pdf";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentPdfRegular,
  filled: DocumentPdfFilled,
  meaning: "Stand for a PDF file or for exporting as one.",
  category: "files",
  keywords: ["acrobat", "document", "portable"],
  since: "1.0.0",
  equivalents: {
    "@mui/icons-material": ["PictureAsPdf"],
    "@tabler/icons-react": ["IconFileTypePdf", "IconPdf"],
  },
} satisfies IconDefinition;
