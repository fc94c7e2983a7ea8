import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { instance } from "@viz-js/viz";
import * as fc from "fast-check";
import { inertSvg } from "../../../lib/pictures/inert_svg.ts";
import { viewerPage } from "../../../lib/pictures/page/page.ts";
import { graphFromPairs } from "../../../lib/model/conflict_graph.ts";
import { withPage } from "../../helpers/browser.ts";
import { has } from "../../helpers/needs.ts";

const browser = { ignore: !has.chromium };
const LABELS = ["</script><script>alert(1)</script>", '"><b>', "<!-- & \u2028", "alone"];

/** Four hairlines, 40 apart; the last is a dotted arch whose top is at (200, 130). */
function lines(colors) {
  const paths = [
    "M0 20L400 20",
    "M0 60L400 60",
    "M0 100L400 100",
    "M0 190C100 110 300 110 400 190",
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 200">${
    paths.map((d, item) =>
      `<path class="item-${item}" d="${d}" fill="none" stroke="${colors[item] ?? "black"}" ` +
      `stroke-width="0.2" stroke-dasharray="${item === 3 ? "1 30" : "none"}"/>`
    ).join("")
  }</svg>`;
}

const content = {
  title: "</title><b>",
  before: lines([]),
  after: lines(["red", "blue", "green"]),
  labels: LABELS,
  conflicts: graphFromPairs(4, [0, 1, 0, 2]),
  kind: "edge",
};

/** Where a point of the visible picture is on the screen. */
const onScreen = (page, x, y) =>
  page.locator("main > svg:visible").evaluate((svg, point) => {
    const { x, y } = new DOMPoint(...point).matrixTransform(svg.getScreenCTM());
    return [x, y];
  }, [x, y]);
const listed = (page) => page.locator("#details :is(h2, li)").allTextContents();
const style = (page, item, name) =>
  page.locator(`main > svg:visible .item-${item}`)
    .evaluate((element, name) => getComputedStyle(element)[name], name);
const span = async (page) => (await onScreen(page, 400, 0))[0] - (await onScreen(page, 0, 0))[0];
const near = (a, b) => ok(Math.abs(a - b) < 2, `${a} is not near ${b}`);

Deno.test(
  "the viewer page, with a mouse and a keyboard",
  browser,
  (t) =>
    withPage(viewerPage(content), async (page) => {
      await t.step("switches between before and after", async () => {
        strictEqual(await style(page, 0, "stroke"), "rgb(255, 0, 0)");
        await page.getByRole("button", { name: "Before" }).click();
        strictEqual(await style(page, 0, "stroke"), "rgb(0, 0, 0)");
        await page.keyboard.press("a");
        strictEqual(await style(page, 0, "stroke"), "rgb(255, 0, 0)");
      });

      await t.step("shows a hairline and its collisions from 5 pixels away, as text", async () => {
        const [x, y] = await onScreen(page, 200, 60);
        await page.mouse.move(x, y + 5);
        deepStrictEqual(await listed(page), [LABELS[1], LABELS[0]]);
        const opacities = await Promise.all(
          [0, 1, 2, 3].map((i) => style(page, i, "opacity")),
        );
        deepStrictEqual(opacities, ["1", "1", "0.15", "0.15"]);
        await page.mouse.move(x, y + 30);
        deepStrictEqual(await listed(page), []);
        strictEqual(await style(page, 2, "opacity"), "1");
        strictEqual(await page.title(), content.title);
        strictEqual(await page.locator("b").count(), 0);
      });

      await t.step("follows curves, and keeps what is clicked", async () => {
        await page.mouse.click(...await onScreen(page, 200, 130));
        await page.mouse.move(...await onScreen(page, 200, 20));
        deepStrictEqual(await listed(page), ["alone"]);
        await page.keyboard.press("n");
        deepStrictEqual(await listed(page), LABELS.slice(0, 3));
        await page.keyboard.press("Escape");
        deepStrictEqual(await listed(page), []);
      });

      await t.step("zooms about the pointer, and still picks", async () => {
        const fitted = await span(page), [x, y] = await onScreen(page, 300, 60);
        await page.mouse.move(x, y);
        const viewBox = await page.locator("#after").getAttribute("viewBox");
        await page.mouse.wheel(0, -400);
        await page.locator(`#after:not([viewBox="${viewBox}"])`).waitFor();
        near(await span(page), 2 * fitted);
        (await onScreen(page, 300, 60)).forEach((value, axis) => near(value, [x, y][axis]));
        await page.mouse.move(...await onScreen(page, 300, 100));
        deepStrictEqual(await listed(page), [LABELS[2], LABELS[0]]);
        await page.keyboard.press("0");
        await page.getByRole("button", { name: "Zoom in" }).click();
        near(await span(page), 1.5 * fitted);
        await page.keyboard.press("-");
        near(await span(page), fitted);
      });

      await t.step("pans both pictures by dragging and by the arrows", async () => {
        const [x, y] = await onScreen(page, 200, 60);
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + 50, y + 30);
        await page.mouse.up();
        await page.keyboard.press("ArrowRight");
        await page.keyboard.press("b");
        (await onScreen(page, 200, 60)).forEach((value, axis) =>
          near(value, [x - 30, y + 30][axis])
        );
      });
    }),
);

Deno.test("on a phone, a tap picks a region and a pinch zooms", browser, () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 200">${
    [0, 1, 2, 3].map((i) => `<path class="item-${i}" d="M${100 * i} 0h100v200h-100z" fill="tan"/>`)
      .join("")
  }<text x="120" y="110" font-size="40">label</text></svg>`;
  const html = viewerPage({ ...content, before: svg, after: svg, kind: "region" });
  return withPage(html, async (page) => {
    await page.touchscreen.tap(...await onScreen(page, 150, 100));
    deepStrictEqual(await listed(page), [LABELS[1], LABELS[0]]);
    const fitted = await span(page), input = await page.context().newCDPSession(page);
    for (const [type, apart] of [["touchStart", 40], ["touchMove", 80], ["touchEnd", 80]]) {
      const touchPoints = [-1, 1].map((side, id) => ({ id, x: 200 + side * apart, y: 350 }));
      await input.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    near(await span(page), 2 * fitted);
  }, { hasTouch: true, viewport: { width: 400, height: 800 } });
});

Deno.test("nothing in a DOT file runs, links or loads in the page", browser, async () => {
  const dot = String.raw`digraph {
    bgcolor="#102030"
    a [label="</script><script>alert(1)</script>", URL="javascript:alert(2)"]
    b [label="\"><b>", fontname="x\" onmouseover=\"alert(3)", style=filled, fillcolor="red:blue"]
    c [fontname="x\"><script nonce=\"viewer\">alert(4)</script><image href=\"x.png\"/><text a=\""]
    a -> b [class="item-0", href="other.html", tooltip="</title><b>"]
    a -> c [class="item-1"]
  }`;
  const svg = (await instance()).renderString(dot, { format: "svg" });
  ok(svg.includes("javascript:alert(2)"));
  await withPage(viewerPage({ ...content, before: svg, after: svg }), async (page) => {
    strictEqual(await page.locator("body :is(script, a, b, image, [onmouseover])").count(), 0);
    const texts = await page.locator("#after text").allTextContents();
    deepStrictEqual(texts.slice(0, 2), [LABELS[0], LABELS[1]]);
    await page.locator("#after .item-0 path").hover({ force: true });
    deepStrictEqual(await listed(page), LABELS.slice(0, 3));
    const background = await page.locator("main").evaluate((main) => main.style.backgroundColor);
    strictEqual(background, "rgb(16, 32, 48)");
    const gradient = await page.locator("#after [fill^=url]").getAttribute("fill");
    strictEqual(await page.locator(`#after ${gradient.slice(4, -1)}`).count(), 1);

    // Should the allow-list ever let a script through, the policy still stops it.
    const ran = await page.evaluate(() => {
      const script = document.createElement("script");
      document.body.append(Object.assign(script, { nonce: "viewer", text: "self.ran = true" }));
      return self.ran;
    });
    strictEqual(ran, undefined);
  });
});

Deno.test("inertSvg keeps what draws, and drops the rest", () => {
  for (
    const [given, expected] of [
      ['<path class="item&#45;3" d="M0 0" fill="url(#a)"/>'],
      ['<text><textPath xlink:href="#p">a &amp; b</textPath></text>'],
      ['<g><a href="x"><rect onclick="f()" fill="url(x.svg)"/></a></g>', "<g><g><rect/></g></g>"],
      ["<g><style>*{}</style><foreignObject><g/></foreignObject></g>", "<g></g>"],
      ["<g><title><g/>1 < 2</title></svg><!-- c -->", "<g><title>1 &lt; 2</title></g>"],
      ['<use href="x.svg#a"/>', "<use/>"],
    ]
  ) strictEqual(inertSvg(given), expected ?? given);
});

Deno.test("whatever inertSvg is given, only plain drawing tags come out", async () => {
  const pieces =
    `<g <text <title> </title> </g> <script> </script> <a <!-- --> <![CDATA[ > /> < " ' &
    onload= href= fill= "x" "#x" url(x)`.split(/\s+/);
  const tag = /<\/?(g|text|title)( (fill|href)="[#\w]+")*\/?>/g;
  const soup = fc.array(fc.constantFrom(" ", " ", ...pieces), { maxLength: 40, size: "max" });
  await fc.assert(
    fc.property(soup, (parts) => !/[<>]/.test(inertSvg(`<g>${parts.join("")}`).replace(tag, ""))),
    { seed: 1, numRuns: 2000 },
  );
});
