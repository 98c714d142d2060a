import {
  ContactCardFilled,
  ContactCardRegular,
} from "@fluentui/react-icons/headless/svg/contact-card";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ContactCardRegular,
  filled: ContactCardFilled,
  meaning: "Show a person's details or an address book entry.",
  category: "people",
  keywords: ["business card", "address book", "vcard", "id"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ContactCardGroup", "BookContacts"],
    "lucide-react": ["Contact", "IdCard", "BookUser"],
    "@mui/icons-material": ["Contacts", "ContactPage", "Badge"],
    "@tabler/icons-react": ["IconAddressBook", "IconId"],
  },
} satisfies IconDefinition;
