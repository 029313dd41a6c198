namespace NestedIntervals.Tests.Support;

/// <summary>Functions that tests run in a page, to see it as a reader does.</summary>
internal static class PageScripts
{
    public const string Settle = """
        async () => {
          const frame = () => new Promise(requestAnimationFrame);
          do {
            await frame();
            await frame();
          } while (document.querySelector("[aria-busy=true]"));
        }
        """;

    public const string Middles = """
        selector => [...document.querySelectorAll(selector)]
          .map(element => element.getBoundingClientRect())
          .map(box => [box.x + box.width / 2, box.y + box.height / 2])
        """;

    /// <summary>What the page of whole genomes shows, with its table turned from the first page to the last.</summary>
    public const string ReadLevel = """
        () => {
          const all = (selector, root = document) => [...root.querySelectorAll(selector)];
          const [previous, next] = all("#table-pager button");
          const titles = all("#clusters th").map(th => th.textContent);
          const cellsOf = tr => Object.fromEntries(all("td", tr).map((td, at) => [titles[at], td.textContent]));
          const rows = [];
          while (!previous.disabled) previous.click();
          for (;; next.click()) {
            rows.push(...all("#clusters tbody tr").map(cellsOf));
            if (next.disabled) break;
          }
          return {
            b: document.querySelector("#b-number").valueAsNumber,
            rows,
            count: document.querySelector("#cluster-count").value,
            spectrum: document.querySelector("#spectrum-count").textContent,
            labels: all("#tracks .track").map(track => all("text.cluster", track).map(text => text.textContent)),
          };
        }
        """;

    /// <summary>Texts that overlap or leave their picture, by their turned boxes as the browser set them.</summary>
    public const string TextFaults = """
        selector => {
          const isShown = text => text.textContent !== "" && !text.closest("[display=none]");
          const boxOf = text => {
            const { x, y, width, height } = text.getBBox();
            const [top, bottom] = [y + 0.12 * height, y + 0.96 * height];
            const toScreen = text.getScreenCTM();
            const corners = [[x, top], [x + width, top], [x + width, bottom], [x, bottom]]
              .map(([x, y]) => new DOMPoint(x, y).matrixTransform(toScreen));
            const { left, right, top: high, bottom: low } = text.getBoundingClientRect();
            return { name: text.textContent, corners, left, right, high, low };
          };

          // Two rectangles are apart exactly when their shadows on a side of one of them are.
          const isParted = (one, other) => [0, 1].some(side => {
            const [from, to] = [one.corners[side], one.corners[side + 1]];
            const shadowOf = box => box.corners.map(({ x, y }) => x * (to.x - from.x) + y * (to.y - from.y));
            const [a, b] = [shadowOf(one), shadowOf(other)];
            return Math.max(...a) <= Math.min(...b) || Math.max(...b) <= Math.min(...a);
          });
          const areNear = (a, b) => a.left < b.right && b.left < a.right && a.high < b.low && b.high < a.low;
          const overlap = (a, b) => areNear(a, b) && !isParted(a, b) && !isParted(b, a);

          return [...document.querySelectorAll(selector)].flatMap(picture => {
            const paper = picture.getBoundingClientRect();
            const isOutside = ({ x, y }) => x < paper.left || x > paper.right || y < paper.top || y > paper.bottom;
            const boxes = [...picture.querySelectorAll("text")].filter(isShown).map(boxOf);
            return boxes.flatMap((one, index) => [
              ...one.corners.some(isOutside) ? [`${one.name} is outside`] : [],
              ...boxes.slice(0, index)
                .filter(other => overlap(one, other))
                .map(other => `${one.name} overlaps ${other.name}`),
            ]);
          });
        }
        """;

    /// <summary>
    /// The rows of a cluster's figure from the top: the genome, then each gene's label from the left, after a minus if
    /// it points left.
    /// </summary>
    public const string Rows = """
        () => {
          const seen = gene => {
            const path = gene.querySelector("path");
            const box = path.getBoundingClientRect();
            const tail = path.getPointAtLength(0).matrixTransform(path.getScreenCTM());
            const sign = tail.x > box.x + box.width / 2 ? "-" : "";
            return { x: box.x, text: sign + gene.querySelector("text").textContent };
          };
          const genesOf = row =>
            [...row.querySelectorAll(".gene")].map(seen).sort((a, b) => a.x - b.x).map(gene => gene.text);
          return [...document.querySelectorAll("#figure .row:not([display])")]
            .sort((a, b) => a.getScreenCTM().f - b.getScreenCTM().f)
            .map(row => `${row.querySelector(".genome").textContent}: ${genesOf(row).join(" ")}`);
        }
        """;

    /// <summary>Clicks a button, and gives the name and the bytes of the file that it offers.</summary>
    public const string Saved = """
        selector => new Promise(done => {
          const create = URL.createObjectURL, files = new Map();
          URL.createObjectURL = file => files.set(create(file), file) && [...files.keys()].pop();
          HTMLAnchorElement.prototype.click = function () {
            const reader = new FileReader();
            reader.onload = () => done([this.download, reader.result.split(",")[1]]);
            reader.readAsDataURL(files.get(this.href));
          };
          document.querySelector(selector).click();
        })
        """;
}
