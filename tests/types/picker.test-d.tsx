import type { IconName } from "@icon-contract/icons";
import { IconPicker } from "@icon-contract/icons/picker";
import { createRef, type Dispatch, type SetStateAction } from "react";
import { assertType, expectTypeOf, it } from "vitest";

declare const setName: Dispatch<SetStateAction<IconName | null>>;
declare const setString: Dispatch<SetStateAction<string | null>>;
declare const setFew: Dispatch<SetStateAction<"flag" | "folder" | null>>;
const few = ["flag", "folder"] as const;

it("takes any stored string, and a setter of names or of strings", () => {
  assertType(<IconPicker value="TRASH_2" onChange={setName} ref={createRef<HTMLDivElement>()} />);
  assertType(<IconPicker value={null} onChange={setString} names={few} />);
  assertType(
    <IconPicker onChange={(name) => expectTypeOf(name).toEqualTypeOf<IconName | null>()} />,
  );
});

it("gives only the names that it was narrowed to", () => {
  assertType(<IconPicker names={few} onChange={setFew} />);
  // @ts-expect-error -- without `names`, any name can be chosen
  assertType(<IconPicker onChange={setFew} />);
  // @ts-expect-error -- clearing gives null
  assertType(<IconPicker onChange={(name: IconName) => name} />);
});
