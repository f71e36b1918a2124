package org.groundnote;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to its record, {@code api.txt}. A line may be added, with {@code mvn test
 * -Dtest=ApiTest -Dapi.record}, but never changed or removed.
 */
class ApiTest {
  private static final Path RECORD = Path.of("api.txt");

  @Test
  void nothingThatWasReleasedHasChanged() throws IOException {
    List<String> recorded = Files.readAllLines(RECORD);
    SortedSet<String> now = api();
    assertThat(recorded.stream().filter(line -> !now.contains(line)).toList())
        .as("Programs that use these would break")
        .isEmpty();
    if (Boolean.getBoolean("api.record")) {
      Files.writeString(RECORD, String.join("\n", now) + "\n");
    }
    now.removeAll(new TreeSet<>(Files.readAllLines(RECORD)));
    assertThat(now).as("New and kept for good: hide them, or run with -Dapi.record").isEmpty();
  }

  @Test
  void theRecordSeesWhatWouldBreakAProgram() {
    assertThat(api())
        .contains(
            "Groundnote: static hvsr.HvsrResult hvsr(waveform.Recording)",
            "Groundnote: static waveform.Recording read(java.lang.String...)",
            "geo.GridMap: is core.Result",
            "geo.GridMap: java.util.List<java.lang.String> warnings()",
            "signal.Detrend: static signal.Detrend LINEAR",
            "plot.Plottable: asks for plot");
  }

  private static SortedSet<String> api() {
    var lines = new TreeSet<String>();
    new ClassFileImporter()
        .importUrl(Groundnote.class.getProtectionDomain().getCodeSource().getLocation()).stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .filter(type -> !type.getName().endsWith("package-info"))
            .<Class<?>>map(JavaClass::reflect)
            .filter(ApiTest::isApi)
            .forEach(type -> facts(type).forEach(fact -> lines.add(name(type) + ": " + fact)));
    return lines;
  }

  private static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.getPackageName().contains(".internal")
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  /** Inherited members count as the class's own, since its superclass may be internal. */
  private static Stream<String> facts(Class<?> type) {
    List<Method> methods =
        Stream.of(type.getMethods())
            .filter(method -> isOurs(method.getDeclaringClass()) && !method.isSynthetic())
            .toList();
    return Stream.of(
            Stream.of(kind(type)),
            supertypes(type).filter(ApiTest::isPromised).map(other -> "is " + name(other)),
            Stream.of(type.getConstructors()).map(each -> "new" + parameters(each)),
            Stream.of(type.getFields()).map(ApiTest::field),
            methods.stream().map(ApiTest::method),
            Stream.of(duties(type, methods)).filter(line -> !line.isEmpty()))
        .flatMap(facts -> facts);
  }

  private static String kind(Class<?> type) {
    return type.isInterface()
        ? "interface"
        : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
  }

  /** On one line, since a further abstract method would break each user's implementation. */
  private static String duties(Class<?> type, List<Method> methods) {
    return type.isInterface() && !type.isSealed()
        ? methods.stream()
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .collect(Collectors.joining(", ", "asks for ", ""))
        : "";
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.groundnote.");
  }

  /** The JDK's own hierarchy differs between its versions. */
  private static boolean isPromised(Class<?> type) {
    return isOurs(type)
        ? isApi(type)
        : type == java.io.Serializable.class || type == RuntimeException.class;
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  private static String field(Field field) {
    return staticMark(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName();
  }

  private static String method(Method method) {
    return staticMark(method.getModifiers())
        + (name(method.getGenericReturnType()) + " " + method.getName() + parameters(method))
        + Stream.of(method.getExceptionTypes())
            .map(thrown -> " throws " + name(thrown))
            .collect(Collectors.joining());
  }

  private static String staticMark(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String parameters(Executable member) {
    String list =
        Stream.of(member.getGenericParameterTypes())
            .map(ApiTest::name)
            .collect(Collectors.joining(", "));
    return "(" + (member.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
  }

  private static String name(Type type) {
    return type.getTypeName().replace("org.groundnote.", "");
  }
}
