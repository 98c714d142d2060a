import { Icon } from "@icon-contract/icons";

export const page = (
  <p>
    <Icon name="calendar" />
    <Icon name="delete" />
  </p>
);
