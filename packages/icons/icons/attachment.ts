import { AttachFilled, AttachRegular } from "@fluentui/react-icons/headless/svg/attach";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AttachRegular,
  filled: AttachFilled,
  meaning: "Attach a file to a message, or show that one is attached.",
  category: "actions",
  keywords: ["paperclip", "attach", "enclose"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AttachText"],
    "lucide-react": ["Paperclip"],
    "@mui/icons-material": ["AttachFile", "Attachment"],
    "@tabler/icons-react": ["IconPaperclip"],
  },
} satisfies IconDefinition;
