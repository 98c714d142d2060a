import { Icon, iconNames, parseIconName, preload } from "@icon-contract/icons";

export const dynamic = "force-dynamic";

export default async function Page() {
  const { loaded } = await preload(["SIGN_OUT"]);
  return (
    <main>
      <Icon name="home" title="Home" tone="danger" />
      <Icon name={parseIconName("SIGN_OUT")} />
      <output>{JSON.stringify({ iconNames, loaded })}</output>
    </main>
  );
}
