import {
  DocumentBulletListFilled,
  DocumentBulletListRegular,
} from "@fluentui/react-icons/headless/svg/document-bullet-list";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentBulletListRegular,
  filled: DocumentBulletListFilled,
  meaning: "Open a record of events or entries; `history` lists a user's own past versions.",
  category: "files",
  keywords: ["audit trail", "records", "journal", "entries"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["DocumentBulletListMultiple", "DocumentBulletListClock"],
    "lucide-react": ["ScrollText"],
    "@tabler/icons-react": ["IconLogs"],
  },
} satisfies IconDefinition;
