import {
  PersonDeleteFilled,
  PersonDeleteRegular,
} from "@fluentui/react-icons/headless/svg/person-delete";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PersonDeleteRegular,
  filled: PersonDeleteFilled,
  meaning: "Take a person out of a group or withdraw their access.",
  category: "people",
  keywords: ["kick", "unfollow", "offboard", "delete user"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PersonSubtract", "PersonProhibited"],
    "lucide-react": ["UserMinus", "UserX"],
    "@mui/icons-material": ["PersonRemove", "PersonOff"],
    "@tabler/icons-react": ["IconUserMinus", "IconUserX"],
  },
} satisfies IconDefinition;
