import {
  PersonCircleFilled,
  PersonCircleRegular,
} from "@fluentui/react-icons/headless/svg/person-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PersonCircleRegular,
  filled: PersonCircleFilled,
  meaning: "Open the signed-in user's profile, or stand in for a missing avatar.",
  category: "people",
  keywords: ["profile", "avatar", "me", "identity"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PersonAccounts", "PersonSettings"],
    "lucide-react": ["CircleUser", "UserCircle", "CircleUserRound", "UserCircle2", "UserCog"],
    "@mui/icons-material": ["AccountCircle", "ManageAccounts"],
    "@tabler/icons-react": ["IconUserCircle", "IconUserCog"],
  },
} satisfies IconDefinition;
