import withIconContract from "@icon-contract/unplugin/next";

export default withIconContract(
  { productionBrowserSourceMaps: true },
  { delivery: { endpoint: "/icons" } },
);
