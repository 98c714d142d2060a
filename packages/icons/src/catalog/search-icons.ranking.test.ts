import { expect, test, vi } from "vitest";
import { searchIcons } from "./search-icons.js";

// A catalog of its own, listed worst match first, so that order can only come from ranking.
vi.mock("./icon-catalog.js", () => ({
  iconCatalog: [
    { name: "postage", meaning: "Pays for a mailing, now or later." },
    { name: "outbox", meaning: "Holds mail until it is sent." },
    { name: "inbox", keywords: ["mailbox"] },
    { name: "mailing-list" },
    { name: "spam", keywords: ["junk mail"] },
    { name: "mail-read" },
    { name: "letter", keywords: ["paper", "mail"] },
    { name: "envelope", keywords: ["mail", "@"] },
    { name: "mail" },
    { name: "exit", keywords: ["log off", "sign out"] },
    { name: "sign-out", formerNames: ["log-off"], category: "security" },
    { name: "category" },
    { name: "address" },
    { name: "settings" },
    { name: "cafe" },
    { name: "layer" },
    { name: "save" },
    { name: "pin" },
    { name: "copy" },
  ].map((entry) => ({ meaning: "", category: "actions", keywords: [], formerNames: [], ...entry })),
}));

const search = (query: string) => searchIcons(query).map(({ name }) => name);

test("ranks the name, then keywords, words of the name, prefixes and the meaning", () => {
  expect(search("mail")).toEqual([
    "mail",
    "envelope",
    "letter",
    "mail-read",
    "spam",
    "mailing-list",
    "inbox",
    "outbox",
    "postage",
  ]);
});

test.each(["sign-out", "SIGN_OUT", "signOut", " Sign out ", "signout", "log-off", "LOG_OFF"])(
  "puts the name or former name spelt %j above the same keyword",
  (query) => expect(search(query)).toEqual(["sign-out", "exit"]),
);

test("narrows to the icons that have every word, in any order", () => {
  expect(search("read mail")).toEqual(["mail-read"]);
  expect(search("mail pap")).toEqual(["letter"]);
});

test("falls back to the names and keywords that have some of the words", () => {
  expect(search("mail zebra")).toEqual(["mail", "envelope", "letter", "mail-read"]);
  expect(search("settings cafe")).toEqual(["settings", "cafe"]);
  expect(search("cafe settings")).toEqual(["cafe", "settings"]);
  expect(search("holds zebra")).toEqual([]);
});

test("corrects only a word that is long enough and matches nothing", () => {
  expect(search("cage")).toEqual([]);
  expect(search("later")).toEqual(["postage"]);
});

test.each([
  ["letters", "letter"],
  ["categories", "category"],
  ["addresses", "address"],
  ["setting", "settings"],
  ["saving", "save"],
  ["pinned", "pin"],
  ["copied", "copy"],
  ["adress", "address"],
  ["catgeory", "category"],
  ["settinggs", "settings"],
  ["catagory", "category"],
  ["Café", "cafe"],
  ["an icon for the inbox", "inbox"],
  ["security", "sign-out"],
  ["@", "envelope"],
])("%j finds only %s", (query, name) => expect(search(query)).toEqual([name]));

test.each([".*", "(", "\\", "__proto__", "constructor", "削除"])("%j finds nothing", (query) =>
  expect(search(query)).toEqual([]),
);
