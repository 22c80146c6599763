// The vertical axes of a chart, fitted to the part of each curve that is in view.

const LOG_DECADES = 12;

/** A step of 1, 2 or 5 times a power of ten that cuts a span in at most the given parts. */
function roundStep(span, parts) {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * [1, 2, 5, 10].find((factor) => span / (factor * power) <= parts * 1.001);
}

/** The part of a curve within a window, and a point beyond each end to carry the line out. */
function visiblePart(curve, [from, to]) {
  const start = Math.max(
    0,
    curve.x.findLastIndex((x) => x <= from),
  );
  const beyond = curve.x.findIndex((x) => x >= to);
  const end = beyond < 0 || curve.x.at(-1) <= to ? curve.x.length : beyond + 1;
  const part = (values) => values?.slice(start, end);
  return {
    ...curve,
    x: part(curve.x),
    y: part(curve.y),
    low: part(curve.low),
    high: part(curve.high),
  };
}

/** Fits the estimates. Intervals may widen the axis only so far, or they would flatten them. */
function linearAxis(curves) {
  const [low, high] = extent([0, ...curves.flatMap((curve) => curve.y)]);
  const [lowest, highest] = extent([
    low,
    high,
    ...curves.flatMap((c) => [c.low ?? [], c.high ?? []].flat()),
  ]);
  const slack = 0.5 * (high - low) || 1;
  const min = Math.max(lowest, low - slack);
  const max = Math.min(highest, high + slack);
  const interval = roundStep(max - min || 1, 4);
  const bottom = Math.floor(min / interval + 0.02) * interval;
  const top = Math.max(Math.ceil(max / interval - 0.02) * interval, bottom + interval);
  return { type: "value", min: bottom, max: top, interval };
}

/** A linear axis of exponents: the curves are transformed, so that zeros can rest on its floor. */
function logAxis(curves) {
  const positive = curves.flatMap((curve) => curve.y).filter((value) => value > 0);
  const [low, high] = positive.length ? extent(positive).map(Math.log10) : [0, 1];
  const max = Math.ceil(high + 0.1);
  const decades = Math.min(max - Math.floor(low), LOG_DECADES);
  const interval = Math.ceil(decades / 4);
  const format = (exponent) => formatNumber(10 ** exponent);
  return {
    type: "value",
    min: max - interval * Math.ceil(decades / interval),
    max,
    interval,
    format,
  };
}

const FIXED_AXES = {
  UNIT: { type: "value", min: 0, max: 1, interval: 0.25 },
  CORRELATION: { type: "value", min: -1, max: 1, interval: 0.5 },
  ANGLE: {
    type: "value",
    min: -Math.PI,
    max: Math.PI,
    interval: Math.PI / 2,
    format: (angle) =>
      ["\u2212\u03c0", "\u2212\u03c0/2", "0", "\u03c0/2", "\u03c0"][
        Math.round((2 * angle) / Math.PI) + 2
      ],
  },
};

function inDecades(curve, floor) {
  const log = (values) =>
    values?.map((v) => (v === null ? null : Math.log10(Math.max(v, 10 ** floor))));
  return { ...curve, y: log(curve.y), low: log(curve.low), high: log(curve.high) };
}
