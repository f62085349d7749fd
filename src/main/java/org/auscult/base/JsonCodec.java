package org.auscult.base;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Auscult's JSON: ISO dates, paths as text and enums as slugs. */
public final class JsonCodec {

    /** For the API and stored documents, which spell out nulls. */
    public static final Gson GSON =
            conventions().serializeNulls().setStrictness(Strictness.STRICT).create();

    private JsonCodec() {}

    /** What all formats share. A file format adds what is its own. */
    public static GsonBuilder conventions() {
        return new GsonBuilder()
                .disableHtmlEscaping()
                .registerTypeAdapter(Instant.class, new AsText<>(Instant::toString, Instant::parse).nullSafe())
                .registerTypeAdapter(LocalDate.class, new AsText<>(LocalDate::toString, JsonCodec::date).nullSafe())
                .registerTypeHierarchyAdapter(Path.class, new AsText<Path>(Path::toString, Path::of).nullSafe())
                .registerTypeAdapterFactory(new EnumsAsSlugs());
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw RefusedException.invalid(Text.quoted(text) + " is not a date. Write it as YYYY-MM-DD.");
        }
    }

    private static final class AsText<T> extends TypeAdapter<T> {

        private final Function<T, String> format;
        private final Function<String, T> parse;

        AsText(Function<T, String> format, Function<String, T> parse) {
            this.format = format;
            this.parse = parse;
        }

        @Override
        public void write(JsonWriter out, T value) throws IOException {
            out.value(format.apply(value));
        }

        @Override
        public T read(JsonReader in) throws IOException {
            return parse.apply(in.nextString());
        }
    }

    private static final class EnumsAsSlugs implements TypeAdapterFactory {

        @Override
        @SuppressWarnings("unchecked") // The adapter is made for the very class that the token names.
        public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
            Class<?> type = token.getRawType();
            return type.isEnum() ? (TypeAdapter<T>) adapter(type) : null;
        }

        @SuppressWarnings("unchecked") // The class is an enum's.
        private static <E extends Enum<E>> TypeAdapter<E> adapter(Class<?> enumType) {
            Class<E> type = (Class<E>) enumType;
            String what =
                    type.getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
            return new AsText<E>(Slugs::of, slug -> Slugs.parse(type, slug, what)).nullSafe();
        }
    }

    /** For what an earlier release stored: gives the object each of the members that it lacks. */
    public static void fillIn(JsonElement object, Map<String, Object> members) {
        members.forEach((name, value) -> {
            if (!object.getAsJsonObject().has(name)
                    || object.getAsJsonObject().get(name).isJsonNull()) {
                object.getAsJsonObject().add(name, GSON.toJsonTree(value));
            }
        });
    }
}
