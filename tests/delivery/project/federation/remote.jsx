import { Icon } from "@icon-contract/icons";
import "@icon-contract/icons/eager/menu";

export const button = <Icon name="menu" />;
