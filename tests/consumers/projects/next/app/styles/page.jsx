import { Icon } from "@icon-contract/icons";

export default function Page() {
  return (
    <main>
      <Icon name="back" />
      <button>
        <Icon name="delete" tone="danger" variant="auto" />
      </button>
    </main>
  );
}
