"use client";
import { Icon as Picture } from "@acme/pictures";
import { Button, Icon } from "../ui/index.tsx";

export default function Page() {
  return (
    <>
      <Button icon="logo" />
      <Icon name="seal" />
      <Picture name="logo" />
    </>
  );
}
