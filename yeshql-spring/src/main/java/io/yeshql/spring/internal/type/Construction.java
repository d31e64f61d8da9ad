package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.spring.internal.type.PropertyWriter.Style;
import io.yeshql.spring.internal.type.Structure.Member;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** One constructor of a class, with the properties that are left to write after it. */
public final class Construction {
    private final Constructor<?> constructor;
    private final @Nullable KotlinConstructor kotlin;
    private final ClassProperties properties;
    private final boolean bean;
    private final List<Member> arguments = new ArrayList<>();
    private final Map<Member, PropertyWriter> written = new LinkedHashMap<>();
    private final List<Member> fields = new ArrayList<>();

    private Construction(
            Constructor<?> constructor,
            @Nullable KotlinConstructor kotlin,
            ClassProperties properties,
            boolean bean,
            TypeUse use,
            Reflected reflected) {
        this.kotlin = kotlin;
        this.constructor = constructor;
        this.properties = properties;
        this.bean = bean;
        @Nullable String[] names = kotlin == null ? namesOf(constructor) : kotlin.names();
        for (Parameter argument : constructor.getParameters()) {
            String name = String.valueOf(names[arguments.size()]);
            TypeUse type = use.member(name, -1, reflected.typeOf(argument.getAnnotatedType(), argument, use.java()));
            arguments.add(new Member(name, kotlin == null ? type : type.heedingCode()));
        }
        for (PropertyWriter writer : properties.writers()) {
            if (!isIn(arguments, writer.name())) {
                TypeUse type = use.member(writer.name(), -1, writer.type(reflected, use.java()));
                written.put(
                        new Member(
                                writer.name(),
                                KotlinLanguage.knows(constructor.getDeclaringClass()) ? type.heedingCode() : type),
                        writer);
            }
        }
        for (Field field : properties.fields()) {
            fields.add(new Member(
                    field.getName(),
                    use.member(field.getName(), -1, reflected.typeOf(field.getAnnotatedType(), field, use.java()))));
        }
    }

    /**
     * Those with the most arguments first, but a bean's empty constructor before all. One that is not public counts if
     * it is empty, or if no public one has arguments.
     */
    static List<Construction> of(Class<?> type, TypeUse use, Reflected reflected) {
        List<Constructor<?>> candidates = constructors(type.getConstructors(), true);
        candidates = candidates.isEmpty() ? constructors(type.getDeclaredConstructors(), true) : candidates;
        List<Constructor<?>> empty = constructors(type.getDeclaredConstructors(), false);
        Map<Constructor<?>, KotlinConstructor> declared = new LinkedHashMap<>();
        if (KotlinLanguage.knows(type)) {
            KotlinConstructor.of(type).forEach(each -> declared.put(each.compiled(), each));
            candidates = new ArrayList<>(declared.keySet());
            empty.removeIf(each -> !KotlinConstructor.isDeclared(each));
        }
        ClassProperties properties = new ClassProperties(type);
        boolean bean = !empty.isEmpty() && properties.writers().stream().anyMatch(each -> each.style() == Style.SETTER);
        if (!properties.writers().isEmpty()) {
            candidates.addAll(bean ? 0 : candidates.size(), empty);
        }
        List<Construction> found = new ArrayList<>();
        ValueException nameless = null;
        for (Constructor<?> constructor : candidates) {
            try {
                found.add(new Construction(constructor, declared.get(constructor), properties, bean, use, reflected));
            } catch (ValueException e) {
                nameless = e;
            }
        }
        if (found.isEmpty() && nameless != null) {
            throw nameless;
        }
        return found;
    }

    public List<Member> arguments() {
        return arguments;
    }

    public boolean hasDefault(Member member) {
        return kotlin != null && arguments.contains(member) && kotlin.hasDefault(arguments.indexOf(member));
    }

    /** What must have a column: arguments with no default, a bean's setters, and all of a class that nothing else fills. */
    public List<Member> required() {
        List<Member> required = new ArrayList<>(arguments);
        required.removeIf(this::hasDefault);
        written.forEach((member, writer) -> {
            if (bean ? writer.style() == Style.SETTER : arguments.isEmpty()) {
                required.add(member);
            }
        });
        return required;
    }

    /** With the required members, and those of the others that are wanted, in the order of the class's fields. */
    public Structure structure(Predicate<Member> wanted) {
        List<Member> required = required();
        List<Member> properties = written.keySet().stream()
                .filter(member -> required.contains(member) || wanted.test(member))
                .toList();
        List<Member> asked = arguments.stream()
                .filter(member -> !hasDefault(member) || wanted.test(member))
                .toList();
        // A row of nothing but default values is a mistake, which shows as missing columns.
        List<Member> given = asked.isEmpty() && properties.isEmpty() ? arguments : asked;
        List<Member> members = new ArrayList<>(given);
        members.addAll(properties);
        Structure structure = new Structure(
                constructor.getDeclaringClass().getSimpleName(),
                constructor,
                members,
                () -> factory(given, properties));
        return properties.isEmpty()
                ? structure
                : structure.inOrderOf(fields.stream().map(Member::name).toList());
    }

    /** The fields that such a structure leaves as the constructor made them. */
    public List<Member> fieldsOutside(Structure structure) {
        return fields.stream()
                .filter(field -> !isIn(structure.members(), field.name()))
                .toList();
    }

    /** How many arguments have the type of their field, which tells an overload from the real thing. */
    public long argumentsTypedAsFields() {
        long count = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(constructor.getParameterTypes()[i]);
            count += properties.field(arguments.get(i).name()).stream()
                    .filter(field -> ClassUtils.resolvePrimitiveIfNecessary(field.getType()) == type)
                    .count();
        }
        return count;
    }

    private MethodHandle factory(List<Member> given, List<Member> members) {
        MethodHandle factory =
                kotlin == null ? Handles.of(constructor) : kotlin.handle(i -> given.contains(arguments.get(i)));
        for (Map.Entry<Member, PropertyWriter> each : written.entrySet()) {
            if (members.contains(each.getKey())) {
                factory = MethodHandles.collectArguments(
                        each.getValue().handle(constructor.getDeclaringClass()), 0, factory);
            }
        }
        return factory;
    }

    private static boolean isIn(List<Member> members, String name) {
        return members.stream().anyMatch(member -> Names.key(member.name()).equals(Names.key(name)));
    }

    private static List<Constructor<?>> constructors(Constructor<?>[] all, boolean withArguments) {
        return new ArrayList<>(Arrays.stream(all)
                .filter(each -> !each.isSynthetic() && (each.getParameterCount() > 0) == withArguments)
                .sorted(Comparator.<Constructor<?>>comparingInt(each -> -each.getParameterCount())
                        .thenComparing(Constructor::toString))
                .toList());
    }

    private static @Nullable String[] namesOf(Constructor<?> constructor) {
        try {
            return constructor.getParameterCount() == 0 ? new String[0] : BeanUtils.getParameterNames(constructor);
        } catch (IllegalStateException e) {
            throw new ValueException(
                    "the constructor of " + constructor.getDeclaringClass().getSimpleName()
                            + " has no parameter names; compile it with -parameters",
                    e);
        }
    }
}
