package org.intarsia.it;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Spells a type and its public members as the lines of {@code docs/api.txt}. */
final class ApiSignatures {
  /** Java gives these to every record or enum. */
  private static final Set<String> IMPLIED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private static final Set<Type> IMPLIED_PARENTS = Set.of(Object.class, Record.class);

  private ApiSignatures() {}

  /** The kind of the type, its parents, and its members. A type that is not public has no lines. */
  static List<String> of(Class<?> type) {
    List<String> lines = new ArrayList<>();
    if (Modifier.isPublic(type.getModifiers())) {
      lines.add(kind(type) + variables(type.getTypeParameters()));
      parents(type).map(parent -> "extends " + name(parent)).forEach(lines::add);
      members(type).map(ApiSignatures::of).sorted().forEach(lines::add);
    }
    return lines;
  }

  static String of(Member member) {
    int modifiers = member.getModifiers();
    String prefix =
        Modifier.isStatic(modifiers)
            ? "static "
            : Modifier.isAbstract(modifiers) ? "abstract " : "";
    if (member instanceof Field field) {
      return prefix + field.getName() + ": " + name(field.getGenericType()) + constant(field);
    } else if (member instanceof Method method) {
      String head = (method.getDefaultValue() == null ? prefix : "") + method.getName();
      return head
          + parameters(method)
          + ": "
          + name(method.getGenericReturnType())
          + thrown(method);
    }
    Constructor<?> constructor = (Constructor<?>) member;
    return "new" + parameters(constructor) + thrown(constructor);
  }

  private static String kind(Class<?> type) {
    if (type.isRecord()) {
      return "record";
    } else if (type.isEnum()) {
      return "enum";
    } else if (type.isAnnotation()) {
      return "@interface";
    }
    String limit =
        type.isSealed() ? "sealed " : Modifier.isFinal(type.getModifiers()) ? "final " : "";
    return limit + (type.isInterface() ? "interface" : "class");
  }

  private static Stream<Type> parents(Class<?> type) {
    if (type.isEnum() || type.isAnnotation()) {
      return Stream.empty();
    }
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !IMPLIED_PARENTS.contains(parent));
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(type.getDeclaredFields(), type.getConstructors(), type.getMethods())
        .flatMap(Arrays::stream)
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .filter(member -> member.getDeclaringClass().getName().startsWith("org.intarsia."))
        .filter(member -> !member.isSynthetic() && !IMPLIED.contains(member.getName()));
  }

  /** The compiler copies a constant into the jar that uses it, so its value must stay too. */
  private static String constant(Field field) {
    try {
      boolean isCopied = field.getType().isPrimitive() || field.getType() == String.class;
      return isCopied && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static String parameters(Executable code) {
    return variables(code.getTypeParameters()) + "(" + names(code.getGenericParameterTypes()) + ")";
  }

  private static String thrown(Executable code) {
    Type[] thrown = code.getGenericExceptionTypes();
    return thrown.length == 0 ? "" : " throws " + names(thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds()))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(ApiSignatures::name).collect(joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }
}
