import { printParseErrorCode, visit } from "jsonc-parser";

const CAUSES: Record<string, string> = {
  CloseBraceExpected: "expected a closing }",
  CloseBracketExpected: "expected a closing ]",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  EndOfFileExpected: "there is more text after the end",
  InvalidCharacter: "a string holds a control character",
  InvalidCommentToken: "JSON has no comments",
  InvalidEscapeCharacter: "a backslash starts no valid escape",
  InvalidSymbol: "unexpected text; names and strings need straight double quotes",
  PropertyNameExpected: "expected a property name in double quotes",
  UnexpectedEndOfString: "a string has no closing quote",
  ValueExpected: "expected a value",
};

/** Engines word their errors differently and often give no position, so a second parser looks. */
function locateError(text: string): string | undefined {
  let message: string | undefined;
  try {
    visit(
      text,
      {
        onError(code, offset, _length, line, column) {
          if (message) return;
          const closesAfterComma =
            /[\]}]/.test(text.charAt(offset)) && text.slice(0, offset).trimEnd().endsWith(",");
          const cause = closesAfterComma
            ? `remove the comma before ${text.charAt(offset)}`
            : (CAUSES[printParseErrorCode(code)] ?? "malformed value");
          message = `line ${line + 1}, column ${column + 1}: ${cause}`;
        },
      },
      { disallowComments: true },
    );
  } catch {
    // It recurses, so very deep nesting overflows the stack. The engine's message has to do.
  }
  return message;
}

/** `JSON.parse` that skips a byte-order mark and whose errors give the line and the cause. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\uFEFF+/, "");
  if (text.trim() === "") throw new Error("Not valid JSON: it is empty.");
  try {
    return JSON.parse(text);
  } catch (cause) {
    const place = locateError(text);
    throw new Error(place ? `Not valid JSON at ${place}.` : `Not valid JSON: ${cause}`, { cause });
  }
}
