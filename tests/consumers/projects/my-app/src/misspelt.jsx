import { Icon } from "@icon-contract/icons";

export const icons = [<Icon name="delete" />, <Icon name="delte" />];
