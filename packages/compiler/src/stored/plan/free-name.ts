import type { Picture } from "../../pictures/picture-file.js";
import type { SpellingRegister } from "./spelling-register.js";

// With room for a suffix within the longest name.
const MAX_STEM_LENGTH = 56;

function stemOf(text: string): string {
  const words = text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, MAX_STEM_LENGTH).replace(/-$/, "");
}

/**
 * A picture's id, if that is free and can be a name. Otherwise it is the id after the provider's
 * prefix, but a twin's is the id with `-alt`, since both twins are the provider's.
 */
export function freeName(
  picture: Picture,
  prefix: string,
  isTwin: boolean,
  register: SpellingRegister,
): string {
  const { id } = picture;
  const prefixed = stemOf(`${prefix}-${id}`);
  const stem = isTwin && /^[a-z]/.test(id) ? stemOf(id) : prefixed;
  const preferred = [id, ...(isTwin ? [] : [prefixed])];
  for (let number = 1; ; number++) {
    const other = number === 1 ? `${stem}-alt` : `${stem}-alt-${number}`;
    const name = [...preferred, other].find((it) => register.isFree(it, picture));
    if (name) return name;
  }
}
