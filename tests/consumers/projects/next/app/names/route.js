import { iconNames, parseIconName } from "@icon-contract/icons";
import * as contract from "@icon-contract/icons/contract";

export function GET(request) {
  const value = request.nextUrl.searchParams.get("icon");
  return Response.json({
    main: { iconNames, parsed: parseIconName(value) },
    contract: { iconNames: contract.iconNames, parsed: contract.parseIconName(value) },
  });
}
