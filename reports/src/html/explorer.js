// Shows one row of the table of settings, with its curve. It computes nothing of the scheme.
"use strict";

const explorer = document.getElementById("explorer");
const selects = [...document.querySelectorAll("#explorer select")];
const points = [...document.querySelectorAll("#points tbody tr")].map((row) => {
  const cells = [...row.cells].map((cell) => cell.textContent);
  return { choices: cells.slice(0, selects.length), facts: cells.slice(selects.length), ...row.dataset };
});

// Each control offers what is stored for the choices before it, and stays as near as it can to `wanted`.
function choose(wanted) {
  let left = points;
  let curve;
  selects.forEach((select, at) => {
    const values = [...new Set(left.map((point) => point.choices[at]))];
    const distance = (value) => Math.abs(value - wanted[at]);
    const nearest = values.reduce((best, value) => (distance(value) < distance(best) ? value : best));
    if (values.join("|") !== [...select.options].map((option) => option.value).join("|")) {
      select.replaceChildren(...values.map((value) => new Option(value)));
    }
    select.value = values.includes(wanted[at]) ? wanted[at] : nearest;
    curve = left;
    left = left.filter((point) => point.choices[at] === select.value);
  });
  show(left[0]);
  drawCurve(curve, left[0]);
}

// The choice is in the address's query, which links within the page leave alone.
function chooseByAddress() {
  const query = new URLSearchParams(location.search);
  const usual = points.find((point) => "first" in point).choices;
  choose(selects.map((select, at) => query.get(select.name) ?? usual[at]));
}

function chooseByControls() {
  choose(selects.map((select) => select.value));
  const query = new URLSearchParams(selects.map((select) => [select.name, select.value]));
  history.replaceState(null, "", `?${query}${location.hash}`);
}

function show(point) {
  document.getElementById("verdict").textContent = point.verdict;
  explorer.querySelectorAll("dd").forEach((fact, at) => {
    fact.textContent = point.facts[at].replaceAll(";\n", "\n");
  });
  for (const command of explorer.querySelectorAll(".command")) {
    const line = point[command.dataset.command];
    command.hidden = !line;
    command.querySelector("code").textContent = line ?? "";
    command.querySelector("button").textContent = "Copy";
  }
}

function drawCurve(curve, chosen) {
  const [left, right, top, bottom] = [58, 428, 10, 208];
  const leastExponent = -8;
  const svg = document.getElementById("curve");
  const add = (name, attributes, text = "") => {
    const element = document.createElementNS(svg.namespaceURI, name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    element.textContent = text;
    svg.append(element);
  };

  const rt = (point) => Number(point.choices.at(-1));
  const exponents = curve.flatMap((point) => [point.simulated, point.modelled]).map(Math.log10);
  const onScale = exponents.filter((exponent) => exponent >= leastExponent);
  const [low, high] = [Math.floor(Math.min(0, ...onScale)) - 1, Math.ceil(Math.max(1, ...onScale))];
  const [first, last] = [rt(curve[0]) - 0.5, rt(curve.at(-1)) + 0.5];
  const x = (point) => left + ((right - left) * (rt(point) - first)) / (last - first);
  const y = (exponent) => bottom - ((bottom - top) * (Math.max(exponent, low) - low)) / (high - low);

  svg.replaceChildren();
  // Automatic dark mode darkens a background, but leaves shapes and their text as they are.
  add("rect", { class: "paper", width: "100%", height: "100%" });
  add("rect", { class: "chosen", x: x(chosen) - 9, y: top, width: 18, height: bottom - top });
  for (let exponent = high; exponent >= low; exponent -= Math.ceil((high - low) / 7)) {
    add("path", { class: "grid", d: `M${left} ${y(exponent)}H${right}` });
    add("text", { class: "end", x: left - 6, y: y(exponent) + 4 }, exponent ? `1e${exponent}` : "1");
  }
  add("path", { class: "axis", d: `M${left} ${top}V${bottom}H${right}` });
  add("text", { x: (left + right) / 2, y: bottom + 36 }, "rt");
  add("text", { transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)` }, "keys lost");

  const isOnScale = (value) => Math.log10(value) >= low;
  const modelled = curve.filter((point) => isOnScale(point.modelled));
  const line = modelled.map((point) => `${x(point)},${y(Math.log10(point.modelled))}`);
  // The first point comes twice, so that a line of one point shows too.
  add("polyline", { class: "model", points: [...line.slice(0, 1), ...line].join(" ") });
  let labelled = -Infinity;
  for (const point of curve) {
    const value = point.simulated ?? point.modelled;
    if (value !== undefined && !isOnScale(value)) {
      add("path", { class: "model", d: `M${x(point) - 4} ${bottom - 9}l4 7l4 -7` });
    } else if (point.simulated) {
      add("circle", { cx: x(point), cy: y(Math.log10(value)), r: 4 });
    }
    if (x(point) - labelled >= 24) {
      add("text", { x: x(point), y: bottom + 17 }, rt(point));
      labelled = x(point);
    }
  }
}

// Where the clipboard is closed to the page, the command is left selected.
async function copy(command) {
  const [code, button] = [command.querySelector("code"), command.querySelector("button")];
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = "Selected";
  }
  clearTimeout(button.clearing);
  button.clearing = setTimeout(() => (button.textContent = "Copy"), 2000);
}

for (const command of document.querySelectorAll(".command")) {
  const button = command.querySelector("button");
  button.addEventListener("click", () => copy(command));
  button.hidden = false;
}
if (explorer) {
  explorer.addEventListener("change", chooseByControls);
  addEventListener("popstate", chooseByAddress);
  chooseByAddress();
  explorer.hidden = false;
}

for (const image of document.querySelectorAll("picture img")) {
  const mark = () => (image.closest("figure").className = image.currentSrc === image.src ? "wide" : "slim");
  image.addEventListener("load", mark);
  if (image.complete) mark();
}

// The style sheet unfolds for printing too, but older browsers cannot follow it.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  folded.forEach((details) => (details.open = true));
  addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});
