import { safeHtml } from "./html";

test.each([
  ["I <3 you, ok", "I &lt;3 you, ok"],
  ["a < b and c > d", "a &lt; b and c &gt; d"],
  ["if a<b then stop", "if a&lt;b then stop"],
  ["if a<b then <i>stop</i>", "if a&lt;b then <i>stop</i>"],
  ["if a<b and c>d, wow <!!! so > good", "if a&lt;b and c&gt;d, wow &lt;!!! so &gt; good"],
  ["<details open>a</details><script x>b</script>", "<details open>a</details>"],
  ["Ada <ada@example.com> wrote", "Ada &lt;ada@example.com&gt; wrote"],
  ["1<2<script>a<3</script><b >!</b >", "1&lt;2<b>!</b>"],
])("safeHtml() keeps the prose of %j", (given, cleaned) => {
  expect([safeHtml()(given), safeHtml()(cleaned)]).toEqual([cleaned, cleaned]);
});
