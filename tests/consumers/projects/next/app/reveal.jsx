"use client";

import { Icon } from "@icon-contract/icons";
import { useEffect, useState } from "react";

/** Shows one icon from the start, and another once its button is pressed. */
export function Reveal({ first, second }) {
  const [isHydrated, setHydrated] = useState(false);
  const [isOpen, setOpen] = useState(false);
  useEffect(() => setHydrated(true), []);

  return (
    <button disabled={!isHydrated} onClick={() => setOpen(true)}>
      <Icon name={first} />
      {isOpen && <Icon name={second} />}
    </button>
  );
}
