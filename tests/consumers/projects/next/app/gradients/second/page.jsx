import { Icon } from "@icon-contract/icons";

// Rendered by `next start`, while the layout that stays on the page came from `next build`.
export const dynamic = "force-dynamic";

const name = process.env.GRADIENT_ICON;

export default function Page() {
  return (
    <article>
      <Icon name={name} />
      <Icon name={name} />
    </article>
  );
}
