import { PersonAddFilled, PersonAddRegular } from "@fluentui/react-icons/headless/svg/person-add";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PersonAddRegular,
  filled: PersonAddFilled,
  meaning: "Invite or register a person.",
  category: "people",
  keywords: ["invite", "new member", "sign up", "follow"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PeopleAdd"],
    "lucide-react": ["UserPlus", "UserRoundPlus", "UserPlus2"],
    "@mui/icons-material": ["PersonAdd", "PersonAddAlt", "GroupAdd"],
    "@tabler/icons-react": ["IconUserPlus", "IconUsersPlus"],
  },
} satisfies IconDefinition;
