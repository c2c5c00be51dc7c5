package org.fmcit.cli;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * What a program can rely on in a public type, one fact a line: the type's name, a verb and the
 * rest. Inherited members count as the type's own, so a method may move up. A release keeps its
 * promises if it has every line of an earlier one and no further {@value #DEMANDS} line.
 */
final class PublicApi {
  /** The verb of a method that a user's subtype has to implement. */
  static final String DEMANDS = "demands";

  private PublicApi() {}

  /** Prints the facts of the public types in these jars, which must be on the class path. */
  public static void main(String[] jars) throws IOException, ClassNotFoundException {
    SortedSet<String> facts = new TreeSet<>();
    for (String path : jars) {
      try (JarFile jar = new JarFile(path)) {
        for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
          if (entry.matches("org/fmcit/[^-]*\\.class") && !entry.contains("/internal/")) {
            facts.addAll(of(load(entry.replace(".class", "").replace('/', '.'))));
          }
        }
      }
    }
    facts.forEach(System.out::println);
  }

  static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, PublicApi.class.getClassLoader());
  }

  /** Empty unless the type is public. */
  static List<String> of(Class<?> type) {
    if (!isPublic(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    facts.add("is " + (type.isInterface() ? "an interface" : "a class"));
    Set<Class<?>> lineage = lineage(type);
    lineage.stream()
        .filter(parent -> parent != type && parent != Object.class && isPublic(parent))
        .forEach(parent -> facts.add("extends " + parent.getName()));
    boolean open = isOpen(type);
    if (open) {
      facts.add("is open to subtypes");
    }
    boolean isAbstract = Modifier.isAbstract(type.getModifiers());
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers(), open)) {
        facts.add("has " + signature(isAbstract ? "super" : "new", constructor));
      }
    }
    for (Class<?> owner : lineage) {
      if (isOurs(owner)) {
        addMembers(owner, open, facts);
      }
    }
    if (open) {
      demands(type, lineage).forEach(m -> facts.add(DEMANDS + " " + signature(m.getName(), m)));
    }
    return facts.stream().map(fact -> type.getName() + " " + fact).distinct().toList();
  }

  private static void addMembers(Class<?> owner, boolean open, List<String> facts) {
    for (Field field : owner.getDeclaredFields()) {
      if (isVisible(field.getModifiers(), open)) {
        String kind = modifiers(field.getModifiers());
        facts.add("has " + kind + field.getName() + ": " + name(field.getGenericType()));
      }
    }
    for (Method method : owner.getDeclaredMethods()) {
      if (isVisible(method.getModifiers(), open) && !method.isSynthetic() && !isOfObject(method)) {
        boolean fixed = open && Modifier.isFinal(method.getModifiers());
        facts.add(
            "has "
                + modifiers(method.getModifiers())
                + (fixed ? "final " : "")
                + signature(method.getName(), method)
                + ": "
                + name(method.getGenericReturnType()));
      }
    }
  }

  private static Stream<Method> demands(Class<?> type, Set<Class<?>> lineage) {
    Stream<Method> hidden =
        lineage.stream()
            .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
            .filter(method -> !Modifier.isPublic(method.getModifiers()));
    return Stream.concat(Arrays.stream(type.getMethods()), hidden)
        .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method));
  }

  private static String signature(String name, Executable member) {
    String parameters =
        Arrays.stream(member.getGenericParameterTypes())
            .map(PublicApi::name)
            .collect(Collectors.joining(", "));
    String checked =
        Arrays.stream(member.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(thrown -> " throws " + name(thrown))
            .sorted()
            .collect(Collectors.joining());
    String list = member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters;
    return name + "(" + list + ")" + checked;
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static String modifiers(int modifiers) {
    return (Modifier.isProtected(modifiers) ? "protected " : "")
        + (Modifier.isStatic(modifiers) ? "static " : "");
  }

  /** The type and all above it. */
  private static Set<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.of(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .filter(Objects::nonNull)
        .forEach(parent -> all.addAll(lineage(parent)));
    return all;
  }

  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(constructor -> isVisible(constructor.getModifiers(), true)));
  }

  private static boolean isOfObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isVisible(int modifiers, boolean toSubtypes) {
    return Modifier.isPublic(modifiers) || (toSubtypes && Modifier.isProtected(modifiers));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.fmcit.");
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !(isOurs(type) && type.getName().contains(".internal."))
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }
}
