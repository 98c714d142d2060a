"use client";

import { Icon } from "@icon-contract/icons";

export default function Page() {
  return <Icon name="calendar" />;
}
