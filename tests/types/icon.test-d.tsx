import {
  Icon,
  iconNames,
  isIconName,
  onIconError,
  parseIconName,
  preload,
  type IconName,
} from "@icon-contract/icons";
import { createRef } from "react";
import { assertType, expectTypeOf, it } from "vitest";

declare const fromBackend: string;

it("compiles a name of the contract, with SVG props and a ref", () => {
  assertType(
    <Icon
      name="sign-out"
      size="1.5rem"
      tone="danger"
      ref={createRef<SVGSVGElement>()}
      onClick={(event) => event.currentTarget.viewBox}
    />,
  );
});

it("does not compile a wrong, unparsed or missing name", () => {
  // @ts-expect-error -- not in the contract
  assertType(<Icon name="trash-can-9" />);
  // @ts-expect-error -- a backend's spelling
  assertType(<Icon name="SIGN_OUT" />);
  // @ts-expect-error -- any string
  assertType(<Icon name={fromBackend} />);
  // @ts-expect-error -- parsing can fail
  assertType(<Icon name={parseIconName(fromBackend)} />);
  // @ts-expect-error -- no name
  assertType(<Icon />);
});

it("does not compile a wrong tone or variant, or children", () => {
  // @ts-expect-error -- not a tone
  assertType(<Icon name="add" tone="red" />);
  // @ts-expect-error -- not a variant
  assertType(<Icon name="add" variant="solid" />);
  // @ts-expect-error -- an icon has no children
  assertType(<Icon name="add">Add</Icon>);
});

it("narrows outside values to names", () => {
  expectTypeOf(parseIconName).toEqualTypeOf<(value: unknown) => IconName | undefined>();
  if (isIconName(fromBackend)) assertType<IconName>(fromBackend);
});

it("lists the names as a readonly tuple", () => {
  expectTypeOf(iconNames[0]).toExtend<IconName>();
  expectTypeOf(iconNames.length).not.toEqualTypeOf<number>();
  expectTypeOf(iconNames).not.toExtend<unknown[]>();
});

it("types what preload and onIconError give", () => {
  expectTypeOf(preload([fromBackend, null])).resolves.toEqualTypeOf<{
    loaded: IconName[];
    failed: IconName[];
    unknown: string[];
  }>();
  onIconError(({ reason }) => expectTypeOf(reason).toEqualTypeOf<"unknown" | "load-failed">());
});
