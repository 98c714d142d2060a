import { Icon } from "@icon-contract/icons";
import Link from "next/link";
import { Reveal } from "../reveal";

const name = process.env.GRADIENT_ICON;

export default function Layout({ children }) {
  return (
    <main>
      <Icon name={name} />
      <Reveal first={name} second={name} />
      <Link href="/gradients/second">Next</Link>
      {children}
    </main>
  );
}
