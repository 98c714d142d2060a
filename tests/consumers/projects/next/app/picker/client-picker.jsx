"use client";

import { IconPicker } from "@icon-contract/icons/picker";
import { useState } from "react";

export function ClientPicker() {
  const [icon, setIcon] = useState("add");
  return <IconPicker aria-label="From the client" name="client" value={icon} onChange={setIcon} />;
}
