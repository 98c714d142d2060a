import { Icon } from "@icon-contract/icons";

export const page = (
  <p>
    <Icon name="send" />
    <Icon name="delete" />
  </p>
);
