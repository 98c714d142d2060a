import { Icon, type IconName } from "@acme/icons";

export { Icon };

export function Button({ icon }: { icon: IconName }) {
  return <Icon name={icon} />;
}
