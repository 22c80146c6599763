package io.github.graphspectra;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user can do about a problem. A front end adds its own name for the setting, and
 * leaves out a remedy whose setting it lacks.
 *
 * @param action an imperative clause in plain words, such as "drop the nodes that have gaps"
 * @param setting what to change, or null if the action needs no setting
 * @param value what to set it to, such as "drop-nodes"; empty if that is the user's to choose
 * @param omits whether the setting is to be left out instead
 */
@SuppressWarnings("exports") // Users need not have the annotations to compile against this.
public record Remedy(String action, @Nullable Setting setting, String value, boolean omits)
    implements Serializable {

  /** Returns a remedy that needs no setting. */
  public static Remedy of(String action) {
    return new Remedy(action, null, "", false);
  }

  /** Returns a remedy that turns a setting on, or gives it a value of the user's choice. */
  public static Remedy of(String action, Setting setting) {
    return of(action, setting, "");
  }

  /** Returns a remedy that gives a setting this value. */
  public static Remedy of(String action, Setting setting, String value) {
    return new Remedy(action, setting, value, false);
  }

  /** Returns a remedy that leaves a setting out. */
  public static Remedy without(String action, Setting setting) {
    return new Remedy(action, setting, "", true);
  }
}
