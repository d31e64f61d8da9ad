package io.yeshql.internal.signature;

import io.yeshql.InlineQuery;
import io.yeshql.internal.definition.Type.Constant;
import io.yeshql.internal.signature.JavaClass.Kind;
import io.yeshql.internal.signature.JavaClass.Property;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application's classes at run time. The annotation processor has a twin over the compiler's model. */
public final class Reflected implements JavaClasses {

    private static final List<Class<?>> PRIMITIVES = List.of(
            void.class,
            boolean.class,
            byte.class,
            short.class,
            char.class,
            int.class,
            long.class,
            float.class,
            double.class);

    private static final SourceLanguage LANGUAGE = SourceLanguage.find();

    private final ClassLoader loader;

    /** Every class met so far, since a local class has no canonical name, and another loader's is not found by it. */
    private final Map<String, Class<?>> known = new ConcurrentHashMap<>();

    /** Classes as used without type arguments. Many methods share a row type. */
    private final Map<Class<?>, JavaClass> described = new ConcurrentHashMap<>();

    private final ReflectedTypes types = new ReflectedTypes(this::remember, LANGUAGE);

    public Reflected(ClassLoader loader) {
        this.loader = loader;
        PRIMITIVES.forEach(primitive -> known.put(primitive.getName(), primitive));
    }

    /** Finds a class without initialising it. */
    public Optional<Class<?>> load(String canonicalName) {
        return Optional.ofNullable(known.computeIfAbsent(canonicalName, this::search));
    }

    private @Nullable Class<?> search(String name) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            int dot = name.lastIndexOf('.');
            return dot < 0 ? null : search(name.substring(0, dot) + '$' + name.substring(dot + 1));
        }
    }

    /** The name by which a {@link JavaType} leads back to this class. */
    public String remember(Class<?> type) {
        String name = Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
        known.put(name, type);
        return name;
    }

    public Class<?> classOf(JavaType type) {
        return type.name().equals(JavaType.ARRAY)
                ? classOf(type.element()).arrayType()
                : load(type.name()).orElseThrow(() -> new TypeNotPresentException(type.name(), null));
    }

    public Type genericTypeOf(JavaType type) {
        if (type.name().equals(JavaType.ARRAY) || type.arguments().isEmpty()) {
            return classOf(type);
        }
        return new Parameterized(
                classOf(type),
                type.arguments().stream().map(this::genericTypeOf).toList());
    }

    /**
     * A type as some declaration uses it.
     *
     * @param declaration the method, parameter, field or record component, whose annotations and scope count
     * @param owner the use of the declaring class or of a subtype, which says what its type variables stand for
     */
    public JavaType typeOf(AnnotatedType type, AnnotatedElement declaration, @Nullable JavaType owner) {
        return types.of(type, declaration, owner == null ? Map.of() : types.bindings(classOf(owner), owner));
    }

    public JavaInterface interfaceOf(Class<?> type) {
        JavaType owner = new JavaType(remember(type), List.of(), JavaType.Nullness.NON_NULL);
        List<JavaMethod> methods = Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !LANGUAGE.hasBody(method))
                .map(method -> describe(method, owner))
                .filter(method -> !method.restatesObject())
                .toList();
        return new JavaInterface(
                owner.name(), type.isAnnotationPresent(GeneratedQueries.class), RecordedNames.restore(type, methods));
    }

    public Method methodOf(JavaMethod method) {
        return (Method) method.origin();
    }

    private JavaMethod describe(Method method, JavaType owner) {
        List<Parameter> parameters = List.of(method.getParameters());
        ParameterNames stated = method.getAnnotation(ParameterNames.class);
        InlineQuery inline = method.getAnnotation(InlineQuery.class);
        List<JavaType> taken = parameters.stream()
                .map(each -> typeOf(each.getAnnotatedType(), each, owner))
                .toList();
        List<String> names = stated != null
                ? List.of(stated.value())
                : LANGUAGE.parameterNames(method)
                        .orElseGet(() -> parameters.stream()
                                .filter(Parameter::isNamePresent)
                                .map(Parameter::getName)
                                .toList());
        JavaType returned = typeOf(method.getAnnotatedReturnType(), method, owner);
        if (!taken.isEmpty() && taken.get(taken.size() - 1).isContinuation()) {
            // It is no argument of the query, but the way of its result.
            returned = taken.get(taken.size() - 1);
            taken = taken.subList(0, taken.size() - 1);
            names = names.stream().limit(taken.size()).toList();
        }
        return new JavaMethod(
                LANGUAGE.nameOf(method),
                LANGUAGE.hasOptionalResult(method) ? returned.asOptional() : returned,
                taken,
                names,
                inline == null ? null : inline.value(),
                remember(method.getDeclaringClass()),
                method);
    }

    @Override
    public Optional<JavaClass> find(JavaType type) {
        return load(type.name())
                .filter(found -> !found.isPrimitive())
                .map(found -> type.arguments().isEmpty() ? describePlain(found, type) : describe(found, type));
    }

    /** Describing an enum runs its initializer, which must not happen inside the map's lock. */
    private JavaClass describePlain(Class<?> type, JavaType use) {
        JavaClass found = described.get(type);
        if (found == null) {
            found = describe(type, use);
            described.put(type, found);
        }
        return found;
    }

    private JavaClass describe(Class<?> type, JavaType use) {
        var bindings = types.bindings(type, use);
        List<Property> components = Stream.ofNullable(type.getRecordComponents())
                .flatMap(Arrays::stream)
                .map(each -> new Property(each.getName(), types.of(each.getAnnotatedType(), each, bindings)))
                .toList();
        Supplier<Stream<Property>> fields = () -> Arrays.stream(type.getFields())
                .filter(each -> !Modifier.isStatic(each.getModifiers()))
                .map(each -> new Property(each.getName(), types.of(each.getAnnotatedType(), each, bindings)));
        Supplier<Stream<Property>> methods =
                () -> Stream.concat(Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getMethods()))
                        .filter(each -> each.getParameterCount() == 0 && each.getReturnType() != void.class)
                        .filter(each -> !each.isSynthetic() && !Modifier.isStatic(each.getModifiers()))
                        .filter(each -> each.getDeclaringClass() != Object.class)
                        .map(each -> new Property(
                                LANGUAGE.nameOf(each), types.of(each.getAnnotatedReturnType(), each, bindings)));
        Supplier<List<Property>> accessors =
                () -> Stream.concat(methods.get(), fields.get()).toList();
        Kind kind = type.isRecord() ? Kind.RECORD : type.isEnum() ? Kind.ENUM : Kind.OTHER;
        return new JavaClass(kind, components, accessors, constantsOf(type));
    }

    private static List<Constant> constantsOf(Class<?> type) {
        if (!type.isEnum()) {
            return List.of();
        }
        Map<String, String> stored = new HashMap<>();
        for (Field field : type.getDeclaredFields()) {
            StoredAs text = field.getAnnotation(StoredAs.class);
            if (text != null) {
                stored.put(field.getName(), text.value());
            }
        }
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .map(name -> new Constant(name, stored.getOrDefault(name, name)))
                .toList();
    }

    private record Parameterized(Class<?> raw, List<Type> arguments) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(Type[]::new);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return raw.getDeclaringClass();
        }

        @Override
        public String getTypeName() {
            return arguments.stream()
                    .map(Type::getTypeName)
                    .collect(Collectors.joining(", ", raw.getName() + "<", ">"));
        }
    }
}
