package io.github.graphspectra.report.internal.page;

/** The colours of curves, which stay apart under every common colour blindness. */
public enum Hue {
  INK,
  GREY,
  BLUE,
  SKY,
  GREEN,
  AMBER,
  VERMILION,
  PURPLE
}
