package org.auscult.base;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import jakarta.persistence.AttributeConverter;
import java.lang.reflect.ParameterizedType;
import org.jspecify.annotations.Nullable;

/**
 * Stores a value as JSON in a text column. A subclass only names the type, and is marked {@code @Immutable}, without which
 * Hibernate would copy each value that it loads.
 */
public abstract class JsonConverter<T> implements AttributeConverter<T, String> {

    @SuppressWarnings("unchecked") // It is the subclass's argument for T.
    protected Class<T> type() {
        return (Class<T>) ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];
    }

    protected String write(T value) {
        return JsonCodec.GSON.toJson(value);
    }

    protected T read(JsonElement json) {
        return JsonCodec.GSON.fromJson(json, type());
    }

    /** Adds to a stored object what earlier releases did not write. No other code knows of their formats. */
    protected void upgrade(JsonObject stored) {}

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable T value) {
        return value == null ? null : write(value);
    }

    @Override
    public @Nullable T convertToEntityAttribute(@Nullable String json) {
        if (json == null) {
            return null;
        }
        JsonElement stored = JsonParser.parseString(json);
        if (stored instanceof JsonObject object) {
            upgrade(object);
        }
        return read(stored);
    }
}
