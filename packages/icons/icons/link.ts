import { LinkFilled, LinkRegular } from "@fluentui/react-icons/headless/svg/link";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LinkRegular,
  filled: LinkFilled,
  meaning: "Insert, copy or stand for one hyperlink; `open-external` follows it elsewhere.",
  category: "actions",
  keywords: ["url", "chain", "hyperlink", "permalink"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LinkSquare", "LinkAdd", "LinkEdit"],
    "lucide-react": ["Link", "Link2", "LinkHorizontal"],
    "@mui/icons-material": ["Link", "InsertLink", "AddLink"],
    "@tabler/icons-react": ["IconLink"],
  },
} satisfies IconDefinition;
