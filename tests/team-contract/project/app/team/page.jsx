import { Icon } from "@acme/icons";
import { Reveal } from "../reveal";

export default function Page() {
  return (
    <main>
      <Icon name="acme-logo" />
      <Reveal first="delete" second="acme-logo" />
    </main>
  );
}
