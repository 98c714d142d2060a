import { Icon } from "@icon-contract/icons";
import { Reveal } from "../../reveal";

const name = process.env.GRADIENT_ICON;

export default function Page() {
  return (
    <section>
      <Icon name={name} />
      <Reveal first={name} second={name} />
    </section>
  );
}
