import { IconPicker } from "@icon-contract/icons/picker";
import "@icon-contract/icons/picker.css";
import { ClientPicker } from "./client-picker.jsx";

export default function Page() {
  return (
    <form>
      <IconPicker aria-label="From the server" name="server" defaultValue="add" />
      <ClientPicker />
    </form>
  );
}
