import { expect, test } from "vitest";
import { nameFiles } from "./name-files.js";

const names = (...files) =>
  nameFiles(files.map((file) => `/art/${file}`)).map(({ name, variant }) =>
    variant === "filled" ? `${name} (filled)` : name,
  );

test.each([
  ["Arrow Left.svg", "arrow-left"],
  ["ic_arrow_left_24.svg", "arrow-left"],
  ["ArrowLeftIcon.SVG", "arrow-left"],
  ["ArrowLeft24Filled.svg", "arrow-left (filled)"],
  ["icon-arrow--left@2x.svg", "arrow-left"],
  ["arrow-left-24x24.svg.svg", "arrow-left"],
  ["Arrow Left - Solid - 16.svg", "arrow-left (filled)"],
  ["ic_fluent_arrow_left_20_filled.svg", "arrow-left (filled)"],
  ["ic_fluent_arrow_left_20_regular.svg", "arrow-left"],
  ["ic_home_black_24dp.svg", "home"],
  ["home_24dp_E3E3E3_FILL1_wght400_GRAD0_opsz24.svg", "home (filled)"],
  ["home_FILL0_wght400_GRAD0_opsz24.svg", "home"],
  ["solid/home.svg", "home (filled)"],
  ["solid/24/home.svg", "home (filled)"],
  ["solid/nav/home.svg", "home"],
  ["Name=Dog, Style=Regular, Size=24.svg", "dog"],
  ["Size=24, Style=Filled, Name=Hot Dog.svg", "hot-dog (filled)"],
  ["Icon=Line, Style=Outline.svg", "line"],
  ["Icon=Arrow, Direction=Left, Filled=False.svg", "arrow-left"],
  ["Bell/Filled=True, Size=16px.svg", "bell (filled)"],
  ["Café & Größe.svg", "cafe-and-grosse"],
  ["Cafe\u0301.svg", "cafe"],
  ["User's PDFFile.svg", "users-pdf-file"],
  ["C++.svg", "c-plus-plus"],
  ["replay_10_24px.svg", "replay-10"],
  ["calendar_16_24px.svg", "calendar-16"],
  ["3d-view.svg", "icon-3d-view"],
  ["icon.svg", "icon"],
  ["solid.svg", "solid"],
  ["color-fill.svg", "color-fill"],
  ["chart-line.svg", "chart-line"],
  ["стрелка 2.svg", ""],
  ["---.svg", ""],
])("%s is %j", (file, name) => {
  expect(names(file)).toEqual([name]);
});

test.each([
  [
    ["clock-11", "clock-12"],
    ["clock-11", "clock-12"],
  ],
  [
    ["bell", "bell-fill"],
    ["bell", "bell (filled)"],
  ],
  [
    ["bell-line", "bell-fill"],
    ["bell", "bell (filled)"],
  ],
  [
    ["bell-outline", "bell-solid"],
    ["bell", "bell (filled)"],
  ],
  [
    ["bell", "bell-outline"],
    ["bell", "bell-outline"],
  ],
  [
    ["chart-line", "chart-line-fill", "chart-solid"],
    ["chart-line", "chart-line (filled)", "chart (filled)"],
  ],
])("%j together are %j", (stems, expected) => {
  expect(names(...stems.map((stem) => `${stem}.svg`))).toEqual(expected);
});
