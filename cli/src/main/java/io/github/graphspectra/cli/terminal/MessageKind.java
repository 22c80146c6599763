package io.github.graphspectra.cli.terminal;

/** What a message is, for a program that reads it. */
enum MessageKind {
  SUMMARY,
  FINDING,
  DOUBT,
  WARNING,
  ERROR
}
