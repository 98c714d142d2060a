import { Icon } from "@icon-contract/icons";
import { Reveal } from "../reveal";

export default function Page() {
  return (
    <main>
      <Icon name="home" />
      <Reveal first="delete" second="send" />
    </main>
  );
}
