import { expect, test } from "vitest";
import { findTarget } from "../../../wasm/src/link/address.ts";
import { encodeScene, findPayload, readLink } from "../../../wasm/src/link/link.ts";
import { FIGURE_1, SITE } from "./scenes.ts";

const payload = encodeScene(FIGURE_1);

test.each([
  "@",
  " @\n",
  "@.",
  "(@)",
  "@&utm_source=x",
  "#@",
  "?@",
  "%23@",
  "/coexist/#@",
  "localhost:8000#@",
  "example.org/coexist/#@",
  "file:///home/ada/index.html#@",
  ...[
    "#@",
    "?@",
    "%23@",
    "%2523@",
    "index.html%23@",
    "?%23@",
    "?@#",
    "?@=",
    "?@=&fbclid=IwAR0-x_1",
    "?@&utm_source=mail&utm_medium=a%26b",
    "?fbclid=IwAR0-x_1&@",
    "?fbclid=IwAR0-x_1#@",
    "?utm_source=slides%23@",
    "?utm_campaign=%23maths&@",
    "%23@?fbclid=1",
    "#@?fbclid=IwAR0",
    "#@&utm_source=x",
    "#@:~:text=vertex",
    "?@#_=_",
    "?@#:~:text=vertex",
    "?Z11older#@",
    "#@ is the graph. Nice? Yes",
    ...[..."._-,;:!?)]}>'\"*/…”。", ").", "?!", "%22", "%29.", "%E2%80%9D", "%20"].map((end) => `#@${end}`),
    "?@).",
    "%23@,",
  ].map((rest) => SITE + rest),
  `<${SITE}#@>`,
  `_${SITE}#@_`,
  `[Figure 1](${SITE}#@)`,
  `Have you seen ${SITE}?@? It is good.`,
  "Open example.org/coexist/#@, please",
  `<iframe src="${SITE}#@" width="800"></iframe>`,
  `https://example.com/url?q=${encodeURIComponent(`${SITE}#`)}@&sa=D`,
])("the payload is found in %j", (form) => {
  expect(findPayload(form.replace("@", payload))).toBe(payload);
});

test.each([
  ...[
    "",
    "#",
    "?",
    "#.",
    "?fbclid=IwAR0",
    "?utm_source=&utm_campaign=%23maths",
    "?lab=1",
    "?start=1",
    "#_=_",
  ].map((rest) => SITE + rest),
  `${SITE} is it nice? Yes`,
  "",
  "-",
  "graph.txt",
  "k10",
  "data/C125.9.clq",
  "Zachary",
  "1 2",
  "# comment",
  "#nodes 3\n1 2\n2 3",
  `# from ${SITE}#${payload}\n1 2`,
  "IheA@GUAo",
  "E?~o",
  '{"nodes": [{"id": "http://example.org/people#ada"}], "links": []}',
  'graph { a [color="#112233"] }',
])("there is none in %j", (text) => {
  expect(findTarget(text)).toBeUndefined();
});

test.each([
  ["#lessons", "lessons"],
  ["#lessons/", "lessons"],
  ["#lessons/two-species.", "lessons/two-species"],
  ["%23lessons%2Fkatz", "lessons/katz"],
  ["#lab?fbclid=1", "lab"],
  ["#start", "start"],
  ["%23start/dare-7.", "start/dare-7"],
  ["#playground", "playground"],
  ["#manual", "manual"],
  ["#manual/command-line/exit-codes).", "manual/command-line/exit-codes"],
  ["?fbclid=1#lab/Z21abc).", "lab/Z21abc"],
  [`?${payload}#lessons`, "lessons"],
])("%s is a route, not a payload", async (rest, route) => {
  expect(findTarget(SITE + rest)).toBe(route);
  expect(findPayload(SITE + rest)).toBeUndefined();
  await expect(readLink(SITE + rest)).rejects.toThrow(/holds no graph/);
});
