import { PersonFilled, PersonRegular } from "@fluentui/react-icons/headless/svg/person";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PersonRegular,
  filled: PersonFilled,
  meaning: "Stand for one person; `account` is the signed-in user's own profile.",
  category: "people",
  keywords: ["person", "member", "individual", "assignee"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["User", "UserRound", "User2"],
    "@mui/icons-material": ["Person", "PersonOutlined"],
    "@tabler/icons-react": ["IconUser"],
  },
} satisfies IconDefinition;
