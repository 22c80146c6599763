// The frequency axis of a chart. On one of scales, a place is the logarithm to the base 4 of the
// frequency over the finest scale's.

/** Returns the chart's data with each frequency turned into its place on the axis. */
function placed(spec) {
  if (!spec.finest) return spec;
  const place = (frequency) => Math.log2(frequency / spec.finest) / 2;
  const curve = (one) => ({ ...one, x: one.x.map(place) });
  return {
    ...spec,
    panels: spec.panels.map((panel) => ({ ...panel, curves: panel.curves.map(curve) })),
    ranges: spec.ranges.map((one) => ({ ...one, from: place(one.from), to: place(one.to) })),
    marks: spec.marks.map((mark) => ({ ...mark, at: place(mark.at) })),
  };
}

/** The stretch of the axis that shows all curves. */
function wholeWindow(spec) {
  const [from, to] = extent(
    spec.panels.flatMap((panel) => panel.curves.flatMap((curve) => curve.x)),
  );
  if (spec.finest) return [from - 0.5, to + 0.5];
  const margin = from < to ? 0 : Math.abs(from) / 2 || 1;
  // An axis that nearly reaches zero reads better from zero.
  return [from > 0 && from < 0.15 * to ? 0 : from - margin, to + margin];
}

/** The wavelength at a frequency, between those that are known, or "" beyond them. */
function wavelengthText({ x, y, unit }, frequency) {
  const next = x.findIndex((known) => known >= frequency - 1e-6 * Math.abs(frequency));
  if (next < 0 || (next === 0 && x[0] - frequency > 1e-6 * Math.abs(frequency))) return "";
  const last = Math.max(0, next - 1);
  const way = next === last ? 1 : (frequency - x[last]) / (x[next] - x[last]);
  // Frequency goes as the inverse square of the wavelength.
  const length = ((1 - way) / y[last] ** 2 + way / y[next] ** 2) ** -0.5;
  return y[last] && y[next] ? `${formatNumber(length, 2)} ${unit}`.trim() : "";
}

/** The frequency at a place on the axis, and its wavelength if there is one. */
function frequencyTexts(spec, place, digits) {
  if (spec.scaleNames) return [spec.scaleNames[Math.round(-place)] ?? "", ""];
  const frequency = spec.finest ? spec.finest * 4 ** place : place;
  const text = formatNumber(frequency, spec.finest ? Math.min(digits, 3) : digits);
  return [text, spec.wavelengths ? wavelengthText(spec.wavelengths, frequency) : ""];
}

function hasTwoLines(spec) {
  return Boolean(spec.wavelengths || spec.scaleNames?.[0].includes("\n"));
}

function frequencyAxis(spec, [min, max], width, labelled) {
  const name = spec.wavelengths ? `${spec.axis}, and below it the wavelength` : spec.axis;
  return {
    type: "value",
    min,
    max,
    splitNumber: Math.max(5, Math.round(width / 110)),
    ...(spec.finest && { minInterval: 1, maxInterval: 1 }),
    name: labelled ? name : "",
    nameLocation: "middle",
    nameGap: hasTwoLines(spec) ? 44 : 28,
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
    axisTick: { show: true, length: 4 },
    splitLine: { show: false },
    axisLabel: {
      show: labelled,
      color: MUTED,
      ...(hasTwoLines(spec) && { lineHeight: 15 }),
      formatter: (place) => frequencyTexts(spec, place, 7).join("\n").trim(),
      // The ends are wherever the data stop, and are labelled only at zero.
      showMinLabel: !spec.finest && min === 0,
      showMaxLabel: false,
    },
  };
}
