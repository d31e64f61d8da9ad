package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaNames;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.signature.StoredAs;
import io.yeshql.spring.ColumnCodec;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.JsonMapping;
import io.yeshql.spring.internal.value.Storage;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.util.ClassUtils;

/** Decides which types fill one column or one placeholder. */
public final class ValueTypes {
    private static final int DEEPEST_WRAPPING = 16;

    private final Reflected reflected;
    private final JsonMapping json;
    private final Storage storage;
    private final Map<Class<?>, ColumnCodec<?>> codecs = new HashMap<>();

    public ValueTypes(Reflected reflected, List<? extends ColumnCodec<?>> codecs, JsonMapping json, Storage storage) {
        this.storage = storage;
        this.reflected = reflected;
        this.json = json;
        for (ColumnCodec<?> codec : codecs) {
            ColumnCodec<?> other = this.codecs.put(ClassUtils.resolvePrimitiveIfNecessary(codec.type()), codec);
            if (other != null) {
                throw new IllegalArgumentException(
                        other.getClass().getName() + " and " + codec.getClass().getName()
                                + " are both a ColumnCodec for " + codec.type().getName() + "; keep one");
            }
        }
    }

    public Class<?> classOf(TypeUse use) {
        return reflected.classOf(use.java());
    }

    public boolean hasCodec(TypeUse use) {
        return codecs.containsKey(classOf(use));
    }

    /** Whether it holds elements, which {@code IN (…)} spreads out and a join is folded into. */
    public boolean isList(TypeUse use) {
        Class<?> type = classOf(use);
        return !(use.header().nonNull() instanceof Type.Json)
                && !codecs.containsKey(type)
                && (type.isArray()
                        ? type != byte[].class
                        : type == List.class
                                || type == Set.class
                                || type == Collection.class
                                || type == Iterable.class);
    }

    public ValueType require(TypeUse use) {
        return of(use).orElseThrow(() -> new ValueException(use.name()
                + " is not a type that one column can hold; add a ColumnCodec bean for it, or declare it as Json"));
    }

    public Optional<ValueType> of(TypeUse use) {
        return of(use, 0);
    }

    private Optional<ValueType> of(TypeUse use, int depth) {
        Type header = use.header().nonNull();
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(classOf(use));
        if (header instanceof Type.Json) {
            return Optional.of(json(use, type));
        }
        ColumnCodec<?> codec = codecs.get(type);
        if (header instanceof Type.Enumeration enumeration && (codec == null || !type.isEnum())) {
            return Optional.of(
                    new ValueType.Enumerated(enumeration.name(), type, texts(enumeration.constants(), type)));
        }
        if (codec != null) {
            return Optional.of(new ValueType.Custom(type, codec));
        }
        Optional<Scalar> scalar = Scalar.of(type);
        if (scalar.isPresent()) {
            return Optional.of(new ValueType.Builtin(scalar.get()));
        }
        if (type.isEnum()) {
            return Optional.of(new ValueType.Enumerated(type.getSimpleName(), type, storedTexts(type)));
        }
        if (type.getName().startsWith("java.") && !isList(use)) {
            return use.java().isTextMap() && !use.isMap() ? storage.textMap() : Optional.ofNullable(JdkTypes.of(type));
        }
        if (depth == DEEPEST_WRAPPING) {
            return Optional.empty();
        }
        if (isList(use)) {
            TypeUse element = use.element();
            return of(element, depth + 1).map(each -> new ValueType.ArrayOf(type, each, element.nullable()));
        }
        if (KotlinLanguage.isWrapper(type)) {
            Structure box = KotlinValues.structureOf(type, use, reflected);
            return of(box.members().get(0).type(), depth + 1).map(content -> KotlinValues.wrapped(type, box, content));
        }
        return type.isRecord() ? wrapped(use, type, depth) : Optional.empty();
    }

    /** The text of each constant of an {@code @enum} or a {@code @choice}, by the Java value that stands for it. */
    public static Map<Object, String> texts(List<Type.Constant> constants, Class<?> type) {
        Map<String, Object> byName = new HashMap<>();
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                byName.put(((Enum<?>) constant).name(), constant);
            }
        }
        Map<Object, String> texts = new LinkedHashMap<>();
        for (Type.Constant constant : constants) {
            Object value = type.isEnum()
                    ? byName.getOrDefault(constant.name(), byName.get(JavaNames.identifier(constant.name())))
                    : constant.name();
            if (value == null) {
                throw new ValueException(type.getSimpleName() + " has no constant " + constant.name());
            }
            texts.put(value, constant.text());
        }
        return texts;
    }

    private static Map<Object, String> storedTexts(Class<?> type) {
        Map<String, String> annotated = new HashMap<>();
        for (Field field : type.getFields()) {
            StoredAs stored = field.getAnnotation(StoredAs.class);
            if (stored != null) {
                annotated.put(field.getName(), stored.value());
            }
        }
        Map<Object, String> texts = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            texts.put(constant, annotated.getOrDefault(name, name));
        }
        return texts;
    }

    private ValueType json(TypeUse use, Class<?> type) {
        if (!json.available()) {
            throw new ValueException(use.name() + " needs Jackson; add spring-boot-starter-json");
        }
        return new ValueType.Json(use.name(), type, reflected.genericTypeOf(use.java()));
    }

    private Optional<ValueType> wrapped(TypeUse use, Class<?> type, int depth) {
        RecordComponent[] components = type.getRecordComponents();
        if (components.length != 1) {
            return Optional.empty();
        }
        RecordComponent only = components[0];
        JavaType inner = reflected.typeOf(only.getAnnotatedType(), only.getAccessor(), use.java());
        return of(use.member(only.getName(), 0, inner), depth + 1)
                .map(value -> new ValueType.Wrapped(
                        type,
                        value,
                        Handles.function(Structures.canonicalConstructor(type, components)),
                        Handles.function(only.getAccessor())));
    }
}
