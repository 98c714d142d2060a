import { Icon } from "@acme/icons";

export const logo = <Icon name="acme-logo" />;
export const bin = <Icon name="delete" />;
