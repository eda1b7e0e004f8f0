/** Uses a report as a reader would, and leaves what it saw in the body's data-seen, as JSON in Base64. */

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const settle = () => new Promise((resolve) => setTimeout(resolve, 200));
const titleOf = (canvas) => canvas.getAttribute("aria-label");
const button = (canvas, label) => all("button", canvas.parentElement).find((one) => one.textContent === label);
const optionOf = (canvas) => echarts.getInstanceByDom(canvas).getOption();

function isDrawn(canvas) {
  const raster = canvas.querySelector("canvas");
  if (raster) {
    const [red, green, blue] = raster.getContext("2d").getImageData(raster.width / 3, raster.height / 2, 1, 1).data;
    return red + green + blue < 700;
  }
  const colours = optionOf(canvas).series.map((series) => series.itemStyle?.color);
  const isSeries = (path) => ["fill", "stroke"].some((paint) => colours.includes(path.getAttribute(paint)));
  // Marks in the legend are small, and so do not count.
  return all("path", canvas).some((path) => isSeries(path) && !inLegend(path, canvas));
}

function inLegend(path, canvas) {
  return path.getBoundingClientRect().left > canvas.getBoundingClientRect().right - optionOf(canvas).grid[0].right + 4;
}

async function look(canvas) {
  const chart = echarts.getInstanceByDom(canvas);
  const { series } = optionOf(canvas);
  chart.dispatchAction({ type: "showTip", seriesIndex: series.length - 1, dataIndex: 0 });
  await settle();
  return {
    title: titleOf(canvas),
    drawn: isDrawn(canvas),
    labels: all("text", canvas).map((text) => text.textContent),
    tooltip: canvas.querySelector(".tooltip")?.textContent ?? "",
    positions: titleOf(canvas).includes(" over ") ? series[0].data.map((point) => point[0]) : [],
    firstDay: titleOf(canvas).startsWith("Price by day") ? series[0].data.slice(0, 24).map((cell) => cell[2]) : [],
    hoursAbove30: titleOf(canvas).startsWith("Price duration")
      ? series[0].data.findLast((point) => point[1] > 30)?.[0]
      : 0,
  };
}

function hoursShown(canvas) {
  const { startValue, endValue } = optionOf(canvas).dataZoom[0];
  return Math.round((endValue - startValue) / 3600_000);
}

async function turnWheel(canvas, ctrlKey) {
  const { left, top } = canvas.getBoundingClientRect();
  const where = { clientX: left + 400, clientY: top + 100, bubbles: true, cancelable: true };
  canvas
    .querySelector("svg")
    .dispatchEvent(new WheelEvent("mousewheel", { ...where, deltaY: -120, wheelDeltaY: 120, ctrlKey }));
  await settle();
  return hoursShown(canvas);
}

async function zoom(dispatch, seen) {
  seen.hoursShown = { first: hoursShown(dispatch) };
  seen.hoursShown.plainWheel = await turnWheel(dispatch, false);
  seen.hoursShown.wheel = await turnWheel(dispatch, true);
  button(dispatch, "Day").click();
  await settle();
  seen.hoursShown.day = hoursShown(dispatch);
  seen.hoursShown.dayOfFollower = hoursShown(all(".chart").find((canvas) => titleOf(canvas).startsWith("Price, ")));
  seen.dayOfDemand = optionOf(dispatch)
    .series.at(-1)
    .data.map((point) => point[1]);
}

/** The root element of what the chart's save button would download. */
function saved(canvas) {
  let address = "";
  HTMLAnchorElement.prototype.click = function () {
    address = this.href;
  };
  button(canvas, "SVG").click();
  const svg = new DOMParser().parseFromString(
    decodeURIComponent(address.slice(address.indexOf(",") + 1)),
    "image/svg+xml",
  );
  return svg.querySelector("parsererror") ? "malformed" : svg.documentElement.tagName;
}

const seen = { title: document.title, charts: [] };
for (const canvas of all(".chart")) {
  seen.charts.push(await look(canvas));
}
seen.text = all("header, nav, main, footer")
  .map((part) => part.textContent)
  .join("\n");
seen.foreignElements = all("img").map((element) => element.outerHTML);
const dispatch = all(".chart").find((canvas) => titleOf(canvas).startsWith("Dispatch"));
if (dispatch && button(dispatch, "Day")) {
  await zoom(dispatch, seen);
  seen.savedSvg = saved(dispatch);
}
const siteNamed = (name) => all(".map .site").find((site) => site.firstChild.textContent.startsWith(`${name}\n`));
if (siteNamed("town")) {
  const click = async () => {
    siteNamed("town").dispatchEvent(new MouseEvent("click"));
    await settle();
    return all(".chart");
  };
  seen.map = { figures: all(".map title").map((title) => title.textContent) };
  seen.map.places = all(".map .site").map((site) => site.getBoundingClientRect());
  const filtered = await click();
  seen.map.filtered = filtered.map(titleOf);
  seen.map.capacity = (await look(filtered[0])).tooltip;
  seen.map.unfiltered = (await click()).map(titleOf);
}
for (const select of all("select")) {
  select.selectedIndex = (select.selectedIndex + 1) % select.length;
  select.dispatchEvent(new Event("change"));
}
await settle();
seen.titlesAfterChoosing = all(".chart").map(titleOf);
const bytes = new TextEncoder().encode(JSON.stringify(seen));
document.body.dataset.seen = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
