import {
  PeopleTeamFilled,
  PeopleTeamRegular,
} from "@fluentui/react-icons/headless/svg/people-team";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PeopleTeamRegular,
  filled: PeopleTeamFilled,
  meaning: "Stand for a named group that works together; `users` is any set of people.",
  category: "people",
  keywords: ["squad", "department", "crew", "group"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PeopleTeamAdd", "PeopleAudience"],
    "lucide-react": ["UserGroup", "UsersCollaboration"],
    "@mui/icons-material": ["Groups"],
    "@tabler/icons-react": ["IconUsersGroup"],
  },
} satisfies IconDefinition;
