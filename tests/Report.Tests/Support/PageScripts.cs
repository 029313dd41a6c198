namespace NestedIntervals.Tests.Support;

/// <summary>Functions that tests run in a page, to see it as a reader does.</summary>
internal static class PageScripts
{
    /// <summary>Texts that overlap or leave their picture, by their turned boxes as the browser set them.</summary>
    public const string TextFaults = """
        selector => [...document.querySelectorAll(selector)].flatMap(picture => {
          const paper = picture.getBoundingClientRect();
          const boxes = [...picture.querySelectorAll("text")].filter(text => text.textContent !== "" && !text.closest("[display=none]")).map(text => {
            const { x, y, width, height } = text.getBBox(), top = y + 0.12 * height, bottom = y + 0.96 * height;
            const corners = [[x, top], [x + width, top], [x + width, bottom], [x, bottom]].map(([x, y]) => new DOMPoint(x, y).matrixTransform(text.getScreenCTM()));
            return { name: text.textContent, corners, frame: text.getBoundingClientRect() };
          });
          const isParted = (one, other) => [0, 1].some(side => {
            const [from, to] = [one.corners[side], one.corners[side + 1]], along = box => box.corners.map(({ x, y }) => x * (to.x - from.x) + y * (to.y - from.y));
            return Math.max(...along(one)) <= Math.min(...along(other)) || Math.max(...along(other)) <= Math.min(...along(one));
          });
          const areNear = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
          return boxes.flatMap((one, index) => [
            ...one.corners.some(({ x, y }) => x < paper.left || x > paper.right || y < paper.top || y > paper.bottom) ? [`${one.name} is outside`] : [],
            ...boxes.slice(0, index).filter(other => areNear(one.frame, other.frame) && !isParted(one, other) && !isParted(other, one)).map(other => `${one.name} overlaps ${other.name}`),
          ]);
        })
        """;

    /// <summary>
    /// The rows of a cluster's figure from the top: the genome, then each gene's label from the left, after a minus if
    /// it points left.
    /// </summary>
    public const string Rows = """
        () => [...document.querySelectorAll("#figure .row:not([display])")]
          .sort((a, b) => a.getScreenCTM().f - b.getScreenCTM().f)
          .map(row => `${row.querySelector(".genome").textContent}: ` + [...row.querySelectorAll(".gene")].map(gene => {
            const path = gene.querySelector("path"), box = path.getBoundingClientRect(), tail = path.getPointAtLength(0).matrixTransform(path.getScreenCTM());
            return { x: box.x, text: (tail.x > box.x + box.width / 2 ? "-" : "") + gene.querySelector("text").textContent };
          }).sort((a, b) => a.x - b.x).map(gene => gene.text).join(" "))
        """;

    /// <summary>Clicks a button, and gives the name and the bytes of the file that it offers.</summary>
    public const string Saved = """
        selector => new Promise(done => {
          const create = URL.createObjectURL, files = new Map();
          URL.createObjectURL = file => files.set(create(file), file) && [...files.keys()].pop();
          HTMLAnchorElement.prototype.click = function () {
            const reader = Object.assign(new FileReader(), { onload: () => done([this.download, reader.result.split(",")[1]]) });
            reader.readAsDataURL(files.get(this.href));
          };
          document.querySelector(selector).click();
        })
        """;
}
