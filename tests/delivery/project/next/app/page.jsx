"use client";

import { Icon } from "@icon-contract/icons";
import { PrintIcon } from "compiled-library/esm";
import { useEffect, useState } from "react";
import { flushSync } from "react-dom";

export default function Page() {
  const [names, setNames] = useState();
  useEffect(() => {
    window.reveal = (more) => {
      flushSync(() => setNames(more));
      return [...document.querySelectorAll("svg:has(path)")].map((svg) => svg.dataset.icon);
    };
  }, []);
  return (
    <main>
      <Icon name="home" />
      {names && <Icon name="search" />}
      {names && <PrintIcon />}
      {names?.map((name) => (
        <Icon key={name} name={name} />
      ))}
    </main>
  );
}
