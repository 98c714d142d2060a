import { expect, test } from "vitest";
import { parseIconName } from "../contract/index.js";
import { iconCatalog, searchIcons } from "./index.js";

const search = (query: string) => searchIcons(query).map(({ name }) => name);

test.each([
  ["trash", "delete"],
  ["trash can", "delete"],
  ["del", "delete"],
  ["gear", "settings"],
  ["setting", "settings"],
  ["pencil icon", "edit"],
  ["plus", "add"],
  ["x", "close"],
  ["log out", "sign-out"],
  ["logout", "sign-out"],
  ["credit card", "payment"],
  ["bell", "notification"],
  ["hamburger", "menu"],
  ["E-mail", "mail"],
  ["envelopes", "mail"],
  ["person", "user"],
  ["add user", "user-add"],
  ["new folder", "folder-add"],
  ["dark mode", "theme-dark"],
  ["spinner", "loading"],
  ["star", "favorite"],
  ["thumbs up", "like"],
  ["pie charts", "chart-pie"],
  ["pdf", "file-pdf"],
  ["external link", "open-external"],
  ["Wi-Fi", "wifi"],
  ["go back", "back"],
  ["shopping cart", "cart"],
  ["send email", "send"],
  ["show password", "show"],
  ["date picker", "calendar"],
  ["close window", "close"],
  ["uploading", "upload"],
  ["locked", "lock"],
  ["calender", "calendar"],
  ["organisation", "organization"],
  ["magnifying glass", "search"],
  ["checkmark", "check"],
  ["three dots", "more-vertical"],
  ["dollar", "money"],
  ["question mark", "help"],
  ["eye", "show"],
  ["photo", "image"],
  ["delete user", "user-remove"],
  ["logoff", "sign-out"],
  ["log off", "sign-out"],
  ["sign off", "sign-out"],
  ["logon", "sign-in"],
  ["trsh", "delete"],
  ["uesr", "user"],
  ["usr", "user"],
  ["hoem", "home"],
  ["add uesr", "user-add"],
])("%j gives %s first", (query, name) => {
  expect(searchIcons(query)[0]).toMatchObject({ name: parseIconName(name) ?? name });
});

test("puts every name and former name first, however it is spelt", () => {
  for (const { name, formerNames } of iconCatalog) {
    for (const known of [name, ...formerNames]) {
      const camel = known.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      for (const query of [known, camel, known.toUpperCase().replaceAll("-", "_")]) {
        expect(search(query)[0], query).toBe(name);
      }
    }
  }
});

test("finds every icon by each of its keywords", () => {
  for (const { name, keywords } of iconCatalog) {
    for (const keyword of keywords) expect(search(keyword), keyword).toContain(name);
  }
});

test("narrows with each word", () => {
  const broad = search("chevron");
  const narrow = search("chevron left");
  expect(narrow[0]).toBe(parseIconName("chevron-left"));
  expect(narrow.length).toBeLessThan(broad.length);
  expect(broad).toEqual(expect.arrayContaining(narrow));
});

test.each(["", " \t\n"])("gives everything for %j, in an array of the caller's own", (query) => {
  searchIcons(query).reverse();
  expect(searchIcons(query)).toEqual(iconCatalog);
  expect(searchIcons(query)).not.toBe(iconCatalog);
});
