package io.github.graphspectra;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to the list in {@code public-api.txt}, so that it changes only on purpose. A
 * line may be added there. Removing one breaks users' programs.
 */
class PublicApiTest {
  private static final Path RECORDED = Path.of("src/test/resources/public-api.txt");
  private static final Path FOUND = Path.of("target/public-api.txt");
  private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString", "valueOf");

  private final Set<String> exported;

  PublicApiTest() throws IOException {
    exported = Product.exportedPackages();
  }

  @Test
  void isAsRecorded() throws IOException {
    List<String> lines =
        Product.CLASSES.stream()
            .filter(type -> exported.contains(type.getPackageName()) && isVisible(type))
            .filter(type -> type.getEnclosingClass().map(PublicApiTest::isVisible).orElse(true))
            .flatMap(this::describe)
            .sorted()
            .toList();
    Files.write(FOUND, lines);
    List<String> recorded = Files.readAllLines(RECORDED);
    assertThat(recorded)
        .as("removed from the API")
        .filteredOn(line -> !lines.contains(line))
        .isEmpty();
    assertThat(lines)
        .as("new, and listed in " + FOUND)
        .filteredOn(line -> !recorded.contains(line))
        .isEmpty();
  }

  private Stream<String> describe(JavaClass type) {
    Stream<String> parents =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .map(parent -> "is " + name(parent))
            .filter(parent -> !parent.equals("is Object"));
    Stream<String> members =
        type.getMembers().stream().filter(this::isApi).map(PublicApiTest::signature);
    String owner = type.getName().replace("io.github.graphspectra.", "");
    return Stream.concat(parents, members).map(line -> owner + " " + line);
  }

  /** A member that takes or gives an internal type is itself internal. */
  private boolean isApi(JavaMember member) {
    return isVisible(member)
        && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
        && !IMPLIED.contains(member.getName())
        && member.getAllInvolvedRawTypes().stream()
            .map(JavaClass::getPackageName)
            .allMatch(
                name -> exported.contains(name) || !name.startsWith("io.github.graphspectra"));
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static String signature(JavaMember member) {
    String kind =
        member.getModifiers().contains(JavaModifier.STATIC)
            ? ", static"
            : member.getModifiers().contains(JavaModifier.ABSTRACT) ? ", abstract" : "";
    if (member instanceof JavaCodeUnit code) {
      String parameters =
          code.getParameterTypes().stream()
              .map(PublicApiTest::name)
              .collect(Collectors.joining(", "));
      return "%s(%s): %s%s".formatted(code.getName(), parameters, name(code.getReturnType()), kind);
    }
    return member.getName() + ": " + name(((JavaField) member).getType()) + kind;
  }

  private static String name(JavaType type) {
    String name = type instanceof JavaClass raw ? raw.getSimpleName() : type.getName();
    return name.replaceAll("\\b[a-z]+\\.", "");
  }
}
