package org.auscult.learn;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.auscult.base.JsonCodec;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.jspecify.annotations.Nullable;

/** JSON for records. Constants are written like {@code lung-disease}, and only a nullable component may be missing. */
public final class Json {

    private static final Gson GSON = JsonCodec.conventions()
            .enableComplexMapKeySerialization()
            .registerTypeAdapterFactory(new ReadChecks())
            .create();

    private Json() {}

    public static String write(Object value) {
        return GSON.toJson(value);
    }

    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException with the cause, if the text is not a valid value of the type */
    public static <T> T read(String json, Class<T> type) {
        return checked(() -> GSON.fromJson(json, type));
    }

    public static <T> T read(JsonElement json, Class<T> type) {
        return checked(() -> GSON.fromJson(json, type));
    }

    private static <T> T checked(Supplier<@Nullable T> reading) {
        T value;
        try {
            value = reading.get();
        } catch (RuntimeException e) {
            // Gson wraps a constructor's refusal in a plain RuntimeException.
            throw new IllegalArgumentException((e.getCause() == null ? e : e.getCause()).getMessage(), e);
        }
        if (value == null) {
            throw new IllegalArgumentException("the JSON is empty");
        }
        return value;
    }

    private static final class ReadChecks implements TypeAdapterFactory {

        @Override
        public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
            Class<? super T> type = token.getRawType();
            if (!type.isEnum() && !type.isRecord()) {
                return null;
            }
            TypeAdapter<T> plain = gson.getDelegateAdapter(this, token);
            TypeAdapter<JsonElement> trees = gson.getAdapter(JsonElement.class);
            List<String> required = requiredIn(type);
            return new TypeAdapter<T>() {
                @Override
                public void write(JsonWriter out, T value) throws IOException {
                    plain.write(out, value);
                }

                @Override
                public T read(JsonReader in) throws IOException {
                    if (type.isRecord()) {
                        return plain.fromJsonTree(complete(trees.read(in), required));
                    }
                    String slug = in.nextString();
                    try {
                        return plain.fromJsonTree(new JsonPrimitive(Slugs.ofName(slug)));
                    } catch (RefusedException unknown) {
                        throw new IllegalArgumentException("'" + slug + "' is no known " + type.getSimpleName());
                    }
                }
            }.nullSafe();
        }

        private static List<String> requiredIn(Class<?> type) {
            return Stream.ofNullable(type.getRecordComponents())
                    .flatMap(Arrays::stream)
                    .filter(component -> !component.getAnnotatedType().isAnnotationPresent(Nullable.class))
                    .map(RecordComponent::getName)
                    .toList();
        }

        private static JsonElement complete(JsonElement json, List<String> required) {
            for (String name : required) {
                JsonElement value = json.getAsJsonObject().get(name);
                if (value == null || value.isJsonNull()) {
                    throw new IllegalArgumentException("'" + name + "' is missing");
                }
            }
            return json;
        }
    }
}
