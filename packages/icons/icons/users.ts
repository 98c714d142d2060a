import { PeopleFilled, PeopleRegular } from "@fluentui/react-icons/headless/svg/people";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PeopleRegular,
  filled: PeopleFilled,
  meaning: "Stand for several people, such as members or participants; `team` is a named unit.",
  category: "people",
  keywords: ["people", "group", "members", "participants"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PeopleList"],
    "lucide-react": ["Users", "UsersRound", "Users2"],
    "@mui/icons-material": ["People", "Group", "PeopleAlt"],
    "@tabler/icons-react": ["IconUsers"],
  },
} satisfies IconDefinition;
