import { expect, test } from "./reader.ts";

test("large sets have wide valleys, and less so under strong competition", async ({ reader }) => {
  await reader.open("valleys");
  await expect(await reader.predict("More than 8 times in 10")).toHaveText(/^Yes.*9[1-5]%/);
  await expect((await reader.figure(1)).element).toContainText("Worse states");
  await expect(await reader.predict("More than 8 in 10")).toHaveText(/^Yes.*9[1-5]%/);
  await expect(await reader.predict("Fewer")).toHaveText(/^Yes.*to 7[2-8]%/);
  await reader.expectFinished();
});

test("a shock escapes the trap, and the three do not come back", async ({ reader }) => {
  await reader.open("roads");
  await expect(await reader.predict("A shock, from a random start")).toHaveText(/^Yes.*ends with 3.*4\d%/);
  await expect(await reader.predict("The five")).toHaveText(/^Yes.*0\.333.*total of 5/);
  const figure = await reader.figure(2);
  for (const tau of [0.25, 1.2]) await figure.slide("Competition τ", tau);
  await expect(figure.reading).toContainText("hysteresis");
  await reader.expectFinished();
  await expect((await figure.openInPlayground()).sentence).toContainText("hysteresis");
});
